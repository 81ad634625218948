/** The YANG API of the running distribution, over RESTCONF and with emulated routers. */
@NonNullByDefault
package org.leeway.pcep.it.northbound;

import org.eclipse.jdt.annotation.NonNullByDefault;
