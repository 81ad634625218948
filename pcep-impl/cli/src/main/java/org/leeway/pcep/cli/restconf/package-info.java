/** A client of the controller's RESTCONF interface. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.cli.restconf;
