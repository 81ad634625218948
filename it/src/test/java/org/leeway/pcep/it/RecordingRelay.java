package org.leeway.pcep.it;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands between one PCC and a PCE on loopback, and records each message before it passes it on in one piece. */
final class RecordingRelay implements Closeable {
    private final List<byte[]> fromPce = new CopyOnWriteArrayList<>();
    private final List<byte[]> fromPcc = new CopyOnWriteArrayList<>();
    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final Socket pce = new Socket();

    RecordingRelay(final InetSocketAddress pceAddress) throws IOException {
        start(() -> {
            try (var pcc = listener.accept(); pce) {
                // The PCE knows a router by its address.
                pce.bind(new InetSocketAddress(pcc.getInetAddress(), 0));
                pce.connect(pceAddress);
                start(() -> {
                    try (pcc) {
                        forward(pce, pcc, fromPce);
                    }
                });
                forward(pcc, pce, fromPcc);
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    List<byte[]> fromPce() {
        return List.copyOf(fromPce);
    }

    List<byte[]> fromPcc() {
        return List.copyOf(fromPcc);
    }

    @Override
    public void close() throws IOException {
        try (listener) {
            pce.close();
        }
    }

    private static void forward(final Socket from, final Socket to, final List<byte[]> recording) throws IOException {
        to.setTcpNoDelay(true);
        final var in = new DataInputStream(from.getInputStream());
        while (true) {
            final int header = in.readInt();
            final byte[] message = ByteBuffer.allocate(header & 0xFFFF).putInt(header).array();
            in.readFully(message, Integer.BYTES, message.length - Integer.BYTES);
            recording.add(message);
            to.getOutputStream().write(message);
        }
    }

    private static void start(final Transfer transfer) {
        final var thread = new Thread(() -> {
            try {
                transfer.run();
            } catch (IOException e) {
                // One end has closed, and the transfer has closed the other.
            }
        }, "pcep-relay");
        thread.setDaemon(true);
        thread.start();
    }

    private interface Transfer {
        void run() throws IOException;
    }
}
