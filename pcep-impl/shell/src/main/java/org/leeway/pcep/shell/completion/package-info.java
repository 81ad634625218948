/** What the Tab key offers. */
@NonNullByDefault
package org.leeway.pcep.shell.completion;

import org.eclipse.jdt.annotation.NonNullByDefault;
