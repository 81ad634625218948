/** The extension point between a PCC and whatever forwards its packets. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.api.dataplane;
