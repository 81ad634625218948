/** Translates between the PCE's terms and PCEP objects, with no state. */
@NonNullByDefault
package org.leeway.pcep.pce.internal.wire;

import org.eclipse.jdt.annotation.NonNullByDefault;
