/** The session itself, free of sockets and threads: the state machine, negotiation and the rules of both roles. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.session.impl;
