/** What an operator sets. */
@NonNullByDefault
package org.leeway.pcep.pce.config;

import org.eclipse.jdt.annotation.NonNullByDefault;
