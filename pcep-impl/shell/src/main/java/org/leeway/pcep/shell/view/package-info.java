/** State and answers as tables for people. */
@NonNullByDefault
package org.leeway.pcep.shell.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
