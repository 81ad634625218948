/** Checks writes to the configuration datastore, and puts the settings and the topology in force. */
@NonNullByDefault
package org.leeway.pcep.mdsal.config;

import org.eclipse.jdt.annotation.NonNullByDefault;
