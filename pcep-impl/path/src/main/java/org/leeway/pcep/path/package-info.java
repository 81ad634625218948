/** The path engine. {@code Relaxation} decides what to give up by asking {@code Group}, and through it {@code Planner},
 * for the best path under given limits. */
@NonNullByDefault
package org.leeway.pcep.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
