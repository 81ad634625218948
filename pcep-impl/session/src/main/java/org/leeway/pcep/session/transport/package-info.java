/** Sessions over TCP, on Netty: the PCE's listener, the PCC's connector, TLS and TCP-MD5. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.session.transport;
