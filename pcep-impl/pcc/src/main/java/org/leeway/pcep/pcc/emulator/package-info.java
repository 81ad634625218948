/** Emulated routers: the PCC role on a data plane that keeps count and forwards nothing. Start at {@link Emulator}. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.pcc.emulator;
