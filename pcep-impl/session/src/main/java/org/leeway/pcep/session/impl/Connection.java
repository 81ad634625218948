package org.leeway.pcep.session.impl;

import java.net.InetSocketAddress;
import org.leeway.pcep.codec.DecodeOptions;
import org.leeway.pcep.session.Role;
import org.leeway.pcep.session.Tls;

/** The byte stream under a session. It is called on the session's event loop. */
public interface Connection {
    /** Returns the peer's end. */
    InetSocketAddress peerAddress();

    /** Returns our end. */
    InetSocketAddress localAddress();

    /** Writes whole messages, in one write. */
    void write(byte[] messages);

    /** Tells whether more should be written now. When it becomes true, {@link SessionDriver#writable} is called. */
    boolean isWritable();

    /** Starts or stops reading. A new connection does not read. */
    void setReading(boolean reading);

    /** Sets how the next frames are decoded. */
    void decodeWith(DecodeOptions options);

    /** Starts the TLS handshake. When it has succeeded, {@link SessionDriver#secured} is called. */
    void startTls(Tls tls, Role role);

    /** Closes once what was written has gone out, or soon if it cannot. */
    void close();

    /** Closes at once. */
    void abort();
}
