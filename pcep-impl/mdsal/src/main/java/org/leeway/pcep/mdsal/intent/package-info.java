/** Keeps the PCE's intents in the configuration datastore, and tells the PCE what others write there. */
@NonNullByDefault
package org.leeway.pcep.mdsal.intent;

import org.eclipse.jdt.annotation.NonNullByDefault;
