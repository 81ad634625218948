/** The YANG API as the console uses it, and typed words as its values. */
@NonNullByDefault
package org.leeway.pcep.shell.client;

import org.eclipse.jdt.annotation.NonNullByDefault;
