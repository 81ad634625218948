/** What a path must or should meet. */
@NonNullByDefault
package org.leeway.pcep.api.constraint;

import org.eclipse.jdt.annotation.NonNullByDefault;
