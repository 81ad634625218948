/** Translates between the YANG models and the PCE's own types, one class for each grouping or container. */
@NonNullByDefault
package org.leeway.pcep.mdsal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
