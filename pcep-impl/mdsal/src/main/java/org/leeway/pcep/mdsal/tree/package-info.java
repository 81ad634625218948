/** Reading and building YANG data by the names in the models, and where that data lies in the datastores. */
@NonNullByDefault
package org.leeway.pcep.mdsal.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
