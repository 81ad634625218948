/** The TLVs that PCEP objects carry. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.api.tlv;
