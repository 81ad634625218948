/** System tests, against the real distribution. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.it;
