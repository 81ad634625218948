/** Runs a cluster of three controllers on loopback addresses. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.cli.cluster;
