/** Reads snapshots of the datastores, and keeps nothing of any one LSP. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.web.state;
