/** A tour of Leeway on a real controller with emulated routers. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.cli.demo;
