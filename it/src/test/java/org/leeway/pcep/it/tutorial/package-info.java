/** Follows docs/tutorial.md as its reader would. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.it.tutorial;
