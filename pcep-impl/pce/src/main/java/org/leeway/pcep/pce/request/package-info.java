/** What callers ask of the PCE. */
@NonNullByDefault
package org.leeway.pcep.pce.request;

import org.eclipse.jdt.annotation.NonNullByDefault;
