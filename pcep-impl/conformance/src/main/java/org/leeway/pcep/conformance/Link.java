package org.leeway.pcep.conformance;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** One TCP connection: whole messages in and out, and a transcript of them. */
final class Link implements Closeable {
    /** A router may synchronise thousands of LSPs before each case; the end of the transcript is what matters. */
    private static final int TRANSCRIPT_LINES = 200;
    private static final int MAX_MESSAGE = 0xffff;
    private static final Duration KEEPALIVE = Duration.ofSeconds(30);
    /** A CLOSE object with reason 1, no explanation (RFC 5440 section 7.17). */
    private static final String CLOSE = "0f10000800000001";

    private final Socket socket;
    private final Duration timeout;
    private final Deque<String> transcript = new ArrayDeque<>();
    private final Deque<Message> pending = new ArrayDeque<>();
    private final byte[] buffer = new byte[MAX_MESSAGE];
    private int filled;
    private long lastSent = System.nanoTime();
    private boolean ended;

    Link(Socket socket, Duration timeout) throws IOException {
        this.socket = socket;
        this.timeout = timeout;
        socket.setTcpNoDelay(true);
    }

    InetAddress peer() {
        return socket.getInetAddress();
    }

    /** Whether the peer has closed the session, or has sent something after which no message can be found. */
    boolean ended() {
        return ended;
    }

    List<String> transcript() {
        return List.copyOf(transcript);
    }

    void send(Octets frame) {
        note(">", frame);
        lastSent = System.nanoTime();
        try {
            socket.getOutputStream().write(frame.bytes());
        } catch (IOException e) {
            // What the peer said before it closed is still to be read, and decides the verdict.
            note("> not delivered: the connection is closed");
        }
    }

    /** The next message, with one LSP at most; empty if none came in time. */
    Optional<Message> receive(Deadline deadline) {
        if (pending.isEmpty()) {
            if (ended) {
                return Optional.of(Message.END_OF_STREAM);
            }
            if (System.nanoTime() - lastSent > KEEPALIVE.toNanos()) {
                send(Message.frame(MessageType.KEEPALIVE, ""));
            }
            try {
                final var message = Message.parse(readFrame(deadline));
                ended = message.is(MessageType.CLOSE);
                pending.addAll(message.perLsp());
            } catch (SocketTimeoutException e) {
                return Optional.empty();
            } catch (IOException e) {
                note("< end of the connection");
                ended = true;
                return Optional.of(Message.END_OF_STREAM);
            }
        }
        return Optional.of(pending.remove());
    }

    /** Closes the session and waits until the peer has too, so that it does not take the next for a second one. */
    @Override
    public void close() throws IOException {
        try (socket) {
            if (!ended) {
                send(Message.frame(MessageType.CLOSE, CLOSE));
            }
            awaitEnd();
        }
    }

    private void awaitEnd() {
        final var deadline = Deadline.after(timeout);
        try {
            socket.shutdownOutput();
            do {
                socket.setSoTimeout(deadline.remainingMillis());
            } while (socket.getInputStream().read(buffer) >= 0);
        } catch (IOException e) {
            note("< no orderly end of the connection");
        }
    }

    private Octets readFrame(Deadline deadline) throws IOException {
        final var header = readUpTo(4, deadline);
        final int length = (int) header.number(2, 2);
        if (header.octet(0) >> 5 != 1 || length < 4) {
            note("< not PCEP " + header.hex());
            ended = true;
            throw new MalformedMessageException(header.hex() + " is not a PCEP common header");
        }
        final var frame = readUpTo(length, deadline);
        filled = 0;
        note("<", frame);
        return frame;
    }

    private Octets readUpTo(int length, Deadline deadline) throws IOException {
        while (filled < length) {
            socket.setSoTimeout(deadline.remainingMillis());
            final int count = socket.getInputStream().read(buffer, filled, length - filled);
            if (count < 0) {
                throw new EOFException();
            }
            filled += count;
        }
        return Octets.of(Arrays.copyOf(buffer, length));
    }

    private void note(String direction, Octets frame) {
        note("%s %-10s %s".formatted(direction, MessageType.label(frame.octet(1)), frame.hex()));
    }

    private void note(String line) {
        transcript.add(line);
        if (transcript.size() > TRANSCRIPT_LINES) {
            transcript.remove();
            transcript.remove();
            transcript.addFirst("  earlier messages left out");
        }
    }
}
