/** The network on which paths are computed, with the leaves of the {@code leeway-ted} module. */
@NonNullByDefault
package org.leeway.pcep.api.topology;

import org.eclipse.jdt.annotation.NonNullByDefault;
