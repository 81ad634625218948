/** A PCEP session as the PCE and the PCC see it: its configuration, what was negotiated, and its events. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.session;
