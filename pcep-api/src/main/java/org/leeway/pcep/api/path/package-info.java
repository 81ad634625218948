/** Path computation: requests, results, and the extension point for an engine. */
@NonNullByDefault
package org.leeway.pcep.api.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
