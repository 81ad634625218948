/** Publishes the decoded messages of the routers that someone watches. */
@NonNullByDefault
package org.leeway.pcep.mdsal.trace;

import org.eclipse.jdt.annotation.NonNullByDefault;
