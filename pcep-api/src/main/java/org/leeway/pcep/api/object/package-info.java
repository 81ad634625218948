/** The PCEP objects that messages are made of, and their code points. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.api.object;
