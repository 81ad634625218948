/** The PCC role: a router's LSPs, reported to a PCE and changed by it. Start at {@link Pcc}. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.pcc;
