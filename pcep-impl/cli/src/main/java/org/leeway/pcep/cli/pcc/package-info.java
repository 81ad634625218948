/** The {@code leeway pcc} command: emulated routers, and a console to change them while they run. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.cli.pcc;
