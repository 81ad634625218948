/** Small value types that the rest of the API shares. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.api;
