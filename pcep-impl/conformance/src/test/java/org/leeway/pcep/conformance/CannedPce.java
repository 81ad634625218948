package org.leeway.pcep.conformance;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;

/** A peer that greets each connection with fixed bytes, and then only listens. */
final class CannedPce implements Closeable {
    /** A stateful Open with nothing else, and a Keepalive. */
    static final String GREETING = "20010014 01100010 201e7801 00100004 00000005  20020004";

    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());

    /** Gives the first connection the first script, and so on; the last serves all that follow. */
    CannedPce(String... scripts) throws IOException {
        final var thread = new Thread(() -> {
            for (int i = 0; !listener.isClosed(); i++) {
                try (var socket = listener.accept()) {
                    socket.getOutputStream()
                        .write(HexFormat.of().parseHex(scripts[Math.min(i, scripts.length - 1)].replace(" ", "")));
                    socket.getInputStream().transferTo(OutputStream.nullOutputStream());
                } catch (IOException e) {
                    // The tester or the test has closed.
                }
            }
        }, "canned-pce");
        thread.setDaemon(true);
        thread.start();
    }

    Peer peer() {
        return new Peer.Pce((InetSocketAddress) listener.getLocalSocketAddress(), Optional.empty(),
            Duration.ofSeconds(10));
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
