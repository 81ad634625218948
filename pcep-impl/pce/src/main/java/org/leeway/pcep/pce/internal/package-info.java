/** The PCE's parts. Unless one says otherwise, it belongs to the PCE's one thread and needs no locks. */
@NonNullByDefault
package org.leeway.pcep.pce.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
