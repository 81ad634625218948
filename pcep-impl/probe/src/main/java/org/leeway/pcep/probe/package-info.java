/** What a benchmark must do from inside the controller: read the datastore, and measure what it can take. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.probe;
