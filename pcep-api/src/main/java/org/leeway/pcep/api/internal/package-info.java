/** Helpers of the records. Not exported and not API. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.api.internal;
