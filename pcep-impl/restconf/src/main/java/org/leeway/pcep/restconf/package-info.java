/** What OpenDaylight's RESTCONF lacks: clear errors for bad values, and a login that always starts. */
@NonNullByDefault
package org.leeway.pcep.restconf;

import org.eclipse.jdt.annotation.NonNullByDefault;
