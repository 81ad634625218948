/** The command {@code leeway topology}. */
@NonNullByDefault
package org.leeway.pcep.cli.topology;

import org.eclipse.jdt.annotation.NonNullByDefault;
