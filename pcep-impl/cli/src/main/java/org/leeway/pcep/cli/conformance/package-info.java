/** The command {@code leeway conformance}. */
@NonNullByDefault
package org.leeway.pcep.cli.conformance;

import org.eclipse.jdt.annotation.NonNullByDefault;
