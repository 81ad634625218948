/** Runs the distribution in place, and keeps its logins off the network while they are the default ones. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.cli.start;
