/** The commands behind the {@code leeway} launcher. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.cli;
