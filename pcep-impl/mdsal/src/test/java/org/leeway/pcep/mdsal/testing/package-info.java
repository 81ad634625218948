/** MD-SAL in memory, and YANG data as JSON, for tests. */
@NonNullByDefault
package org.leeway.pcep.mdsal.testing;

import org.eclipse.jdt.annotation.NonNullByDefault;
