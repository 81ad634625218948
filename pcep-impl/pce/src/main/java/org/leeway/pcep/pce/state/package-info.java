/** What the PCE says: answers, state and events, all immutable. */
@NonNullByDefault
package org.leeway.pcep.pce.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
