/**
 * A conformance tester for any PCE or PCC. It plays cases, which are data, over plain sockets, and shares no code with
 * Leeway's own codec or session.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.conformance;
