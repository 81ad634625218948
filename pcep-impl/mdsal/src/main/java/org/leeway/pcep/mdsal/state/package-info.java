/** Publishes the PCE's state in the operational datastore, and its events as notifications. */
@NonNullByDefault
package org.leeway.pcep.mdsal.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
