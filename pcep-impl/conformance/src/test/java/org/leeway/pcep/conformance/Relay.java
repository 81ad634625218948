package org.leeway.pcep.conformance;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;

/** Stands between the tester and a sound peer, and changes messages so that the two together break a rule. */
final class Relay implements Closeable {
    /** A change to a message. An empty result swallows it. */
    interface Change extends Function<Message, Optional<Message>> {
        Change NONE = Optional::of;

        /** Rewrites, as hexadecimal text, the objects of one class in messages of the given types. */
        static Change objects(int objectClass, UnaryOperator<String> rewrite, MessageType... types) {
            return message -> Optional.of(Stream.of(types).noneMatch(message::is) ? message
                : new Message(message.type(), message.objects().stream()
                    .map(object -> object.objectClass() == objectClass ? rewrite.apply(object.octets().hex())
                        : object.octets().hex())
                    .filter(hex -> !hex.isEmpty())
                    .map(hex -> new WireObject(new Octets(hex.substring(0, 4) + "%04x".formatted(hex.length() / 2)
                        + hex.substring(8))))
                    .toList()));
        }

        /** Sets the digit with the P and I flags. */
        static Change flags(int objectClass, int digit, MessageType... types) {
            return objects(objectClass, hex -> hex.substring(0, 3) + digit + hex.substring(4), types);
        }

        static Change swallow(String summary) {
            return message -> Optional.of(message).filter(kept -> !kept.summary().equals(summary));
        }
    }

    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());

    /** Relays each connection to {@code target}, with one change towards it and another back from it. */
    Relay(InetSocketAddress target, Change towards, Change back) throws IOException {
        start(() -> {
            while (!listener.isClosed()) {
                final var near = listener.accept();
                start(() -> {
                    try (near; var far = new Socket(target.getAddress(), target.getPort())) {
                        final var other = start(() -> pump(far, near, back));
                        pump(near, far, towards);
                        other.join();
                    }
                });
            }
        });
    }

    /** A test's arguments: a peer that sends something wrong, and the cases that must then fail. */
    static Arguments sends(String what, Change change, String... failures) {
        return Arguments.of(Named.of("sends " + what, change), Change.NONE, failures);
    }

    /** The same for a peer that does not notice something. */
    static Arguments overlooks(String what, Change change, String... failures) {
        return Arguments.of(Named.of("overlooks " + what, Change.NONE), change, failures);
    }

    InetSocketAddress address() {
        return (InetSocketAddress) listener.getLocalSocketAddress();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private static void pump(Socket from, Socket to, Change change) {
        try {
            to.setTcpNoDelay(true);
            final var in = new DataInputStream(from.getInputStream());
            while (true) {
                final int header = in.readInt();
                final var body = Octets.of(in.readNBytes((header & 0xffff) - 4));
                final var changed = change.apply(Message.parse(new Octets("%08x".formatted(header) + body.hex())));
                if (changed.isPresent()) {
                    final var objects = changed.orElseThrow().objects().stream().map(object -> object.octets().hex())
                        .collect(Collectors.joining());
                    to.getOutputStream().write(
                        new Octets("%04x%04x%s".formatted(header >>> 16, 4 + objects.length() / 2, objects)).bytes());
                }
            }
        } catch (IOException e) {
            start(to::shutdownOutput);
        }
    }

    private interface Job {
        void run() throws IOException, InterruptedException;
    }

    private static Thread start(Job job) {
        final var thread = new Thread(() -> {
            try {
                job.run();
            } catch (IOException | InterruptedException e) {
                // One side has closed, which is how every job ends.
            }
        }, "relay");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
