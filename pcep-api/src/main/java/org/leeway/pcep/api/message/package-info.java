/** PCEP messages, structured by the grammar of their RFCs. All are immutable and compare by value. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.api.message;
