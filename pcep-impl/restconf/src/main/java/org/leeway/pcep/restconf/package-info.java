/** What OpenDaylight's RESTCONF lacks: clear errors for bad values. */
@NonNullByDefault
package org.leeway.pcep.restconf;

import org.eclipse.jdt.annotation.NonNullByDefault;
