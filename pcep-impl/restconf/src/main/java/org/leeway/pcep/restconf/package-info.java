/** Clear errors from RESTCONF for values that do not fit Leeway's models. */
@NonNullByDefault
package org.leeway.pcep.restconf;

import org.eclipse.jdt.annotation.NonNullByDefault;
