package org.leeway.pcep.conformance;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** The implementation under test, as a source of TCP connections: one for each case. */
public sealed interface Peer extends Closeable {
    Role role();

    /** Makes or waits for the next connection. */
    Socket connection() throws IOException;

    /**
     * A PCE to which the tester connects.
     *
     * @param address where it listens
     * @param from the local address to connect from, by which a PCE knows its PCC
     * @param patience how long to wait for a connection
     */
    record Pce(InetSocketAddress address, Optional<InetAddress> from, Duration patience) implements Peer {
        @Override
        public Role role() {
            return Role.PCE;
        }

        @Override
        public Socket connection() throws IOException {
            final var socket = new Socket();
            try {
                socket.bind(new InetSocketAddress(from.orElse(null), 0));
                socket.connect(address, Math.toIntExact(patience.toMillis()));
                return socket;
            } catch (IOException e) {
                socket.close();
                throw new IOException("cannot connect to " + address.getHostString() + " port " + address.getPort()
                    + ": " + e.getMessage(), e);
            }
        }

        @Override
        public void close() {
            // Each connection is closed by its case.
        }
    }

    /** A PCC for which the tester listens: the first to connect. Other addresses are turned away. */
    final class Pcc implements Peer {
        private final ServerSocket listener;
        private final Duration patience;
        private @Nullable InetAddress chosen;

        /** Starts to listen; {@code patience} is how long to wait for each connection. */
        public Pcc(InetSocketAddress address, Duration patience) throws IOException {
            this.patience = patience;
            try {
                listener = new ServerSocket(address.getPort(), 0, address.getAddress());
            } catch (IOException e) {
                throw new IOException("cannot listen on " + address.getHostString() + " port " + address.getPort()
                    + ": " + e.getMessage(), e);
            }
        }

        /** Where the PCC must connect. */
        public InetSocketAddress address() {
            return new InetSocketAddress(listener.getInetAddress(), listener.getLocalPort());
        }

        @Override
        public Role role() {
            return Role.PCC;
        }

        @Override
        public Socket connection() throws IOException {
            final var deadline = Deadline.after(patience);
            while (true) {
                final Socket socket;
                try {
                    listener.setSoTimeout(deadline.remainingMillis());
                    socket = listener.accept();
                } catch (SocketTimeoutException e) {
                    throw new IOException("no PCC connected within " + patience.toSeconds() + " s", e);
                }
                if (chosen == null || socket.getInetAddress().equals(chosen)) {
                    chosen = socket.getInetAddress();
                    return socket;
                }
                socket.close();
            }
        }

        @Override
        public void close() throws IOException {
            listener.close();
        }
    }
}
