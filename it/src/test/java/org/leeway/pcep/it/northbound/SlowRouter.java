package org.leeway.pcep.it.northbound;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.leeway.pcep.pcc.Addresses;

/** An RSVP-TE router, in bytes, that does what the emulator never does: it leaves an LSP going up, and keeps silent. */
final class SlowRouter implements AutoCloseable {
    static final String LSP = "slow";

    private static final int PC_INITIATE = 12;
    private static final int SRP_ID_OFFSET = 8;

    private final Socket socket;

    SlowRouter(final String address, final InetSocketAddress pce) throws IOException {
        socket = new Socket(pce.getAddress(), pce.getPort(), Addresses.parse(address), 0);
        // An Open with update and instantiation, a Keepalive, and the end of the synchronisation.
        send("20010014 01100010 201e7800 00100004 00000005  20020004  200a0010 20100008 00000000 07100004");
    }

    /** Answers the next PCInitiate with a report of {@link #LSP}, going up on the cheap path. */
    Future<Void> acknowledgeOneCreation() {
        final var task = new FutureTask<Void>(() -> {
            final var in = new DataInputStream(socket.getInputStream());
            int type;
            byte[] body;
            do {
                type = in.readUnsignedShort() & 0xFF;
                body = in.readNBytes(in.readUnsignedShort() - 4);
            } while (type != PC_INITIATE);
            final var head = HexFormat.of().formatHex(socket.getLocalAddress().getAddress());
            send("""
                200a0048 2110000c 00000000 %08x
                20100024 000010c9 00110004 736c6f77 00120010 %s 00010001 %2$s c0000204
                07100014 01080a00 03022000 01080a00 04022000"""
                .formatted(ByteBuffer.wrap(body).getInt(SRP_ID_OFFSET), head));
            return null;
        });
        new Thread(task, "slow-router").start();
        return task;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void send(final String hex) throws IOException {
        socket.getOutputStream().write(HexFormat.of().parseHex(hex.replaceAll("\\s", "")));
    }
}
