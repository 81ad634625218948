/** The subobjects of the explicit, recorded, include and exclude route objects. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.api.route;
