/** The stateful PCE, and what it needs from the controller around it. */
@NonNullByDefault
package org.leeway.pcep.pce;

import org.eclipse.jdt.annotation.NonNullByDefault;
