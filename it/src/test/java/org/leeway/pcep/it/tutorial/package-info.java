/** Follows the examples of the manual as its reader would. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.it.tutorial;
