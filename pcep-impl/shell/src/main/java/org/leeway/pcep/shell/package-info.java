/** The {@code pcep:} commands of the Karaf console. */
@NonNullByDefault
package org.leeway.pcep.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
