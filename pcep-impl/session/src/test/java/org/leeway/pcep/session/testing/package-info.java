/** Real sessions without sockets or threads, on a virtual clock, for the tests of both roles. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.session.testing;
