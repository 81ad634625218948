/** Joins the PCE to MD-SAL: configuration in; state, RPCs and notifications out. */
@NonNullByDefault
package org.leeway.pcep.mdsal;

import org.eclipse.jdt.annotation.NonNullByDefault;
