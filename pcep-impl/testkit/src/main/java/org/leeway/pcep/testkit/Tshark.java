package org.leeway.pcep.testkit;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Has Wireshark's dissector read PCEP messages, as a second opinion on their bytes. Nothing is captured. */
public final class Tshark {
    private static final List<String> FIELDS = List.of("pcep.msg", "pcep.object", "pcep.obj.hdr.flags.p",
        "pcep.obj.hdr.flags.i", "_ws.expert.message");
    private static final int PCEP_PORT = 4189;
    private static final int HEADERS_LENGTH = 40;

    private Tshark() {
    }

    /** What tshark made of one message: for each field, its values in order. */
    public record Dissection(Map<String, List<String>> fields) {
        public Dissection {
            fields = Map.copyOf(fields);
        }

        public List<String> values(final String field) {
            return requireNonNull(fields.get(field), field);
        }

        public int messageType() {
            return Integer.parseInt(values("pcep.msg").get(0));
        }

        /** Returns every warning, note and error that tshark has about the message. */
        public List<String> warnings() {
            return values("_ws.expert.message");
        }

        /** Returns the objects as {@link Tshark#describe} writes them. */
        public List<String> objects() {
            final var classes = values("pcep.object");
            return IntStream.range(0, classes.size())
                .mapToObj(i -> describe(Integer.parseInt(classes.get(i)), isSet("pcep.obj.hdr.flags.p", i),
                    isSet("pcep.obj.hdr.flags.i", i)))
                .toList();
        }

        private boolean isSet(final String field, final int index) {
            // Versions of tshark differ in how they print a flag.
            return List.of("1", "True").contains(values(field).get(index));
        }
    }

    /** Returns the class of an object followed by its P and I flags, such as {@code 32P} or {@code 6I}. */
    public static String describe(final int objectClass, final boolean processingRule, final boolean ignored) {
        return objectClass + (processingRule ? "P" : "") + (ignored ? "I" : "");
    }

    /**
     * Dissects whole messages. The test is skipped if tshark is not installed.
     *
     * @param directory where to write the packet file and the output
     * @param extraFields display filter fields to read beside those that {@link Dissection} needs
     */
    public static List<Dissection> dissect(final List<byte[]> messages, final Path directory,
            final String... extraFields) throws IOException, InterruptedException {
        final var fields = Stream.concat(FIELDS.stream(), Stream.of(extraFields)).toList();
        final var command = new ArrayList<>(List.of(Prerequisites.program("tshark").toString(), "-n", "-r",
            Files.write(directory.resolve("pcep.pcap"), pcap(messages)).toString(), "-T", "fields", "-E",
            "aggregator=|"));
        fields.forEach(field -> command.addAll(List.of("-e", field)));
        final var output = directory.resolve("tshark.out");
        final var errors = directory.resolve("tshark.log");
        final var process = new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile())
            .start();
        if (!process.waitFor(2, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException("tshark failed: " + Files.readString(errors));
        }
        final var dissections = Files.readAllLines(output).stream().map(line -> parse(fields, line)).toList();
        assertEquals(messages.size(), dissections.size(), "packets that tshark read");
        return dissections;
    }

    private static Dissection parse(final List<String> fields, final String line) {
        final String[] columns = line.split("\t", -1);
        final var values = new HashMap<String, List<String>>();
        for (int i = 0; i < columns.length; i++) {
            values.put(fields.get(i), columns[i].isEmpty() ? List.of() : List.of(columns[i].split("\\|")));
        }
        return new Dissection(values);
    }

    /** Writes each message as one segment of a TCP stream, in raw IPv4 packets whose checksums tshark ignores. */
    private static byte[] pcap(final List<byte[]> messages) {
        final var file = ByteBuffer.allocate(24 + messages.stream().mapToInt(one -> 16 + HEADERS_LENGTH
            + one.length).sum());
        // Magic number, version 2.4, no time zone, longest packet, link type IPv4.
        file.putInt(0xA1B2C3D4).putInt(0x0002_0004).putLong(0).putInt(0xFFFF).putInt(228);
        int sequence = 1;
        for (byte[] message : messages) {
            final int length = HEADERS_LENGTH + message.length;
            file.putLong(0).putInt(length).putInt(length);
            // IPv4: length, no fragments, TTL and protocol, from 192.0.2.1 to 192.0.2.2.
            file.putInt(0x4500_0000 | length).putInt(0).putInt(0x4006_0000).putInt(0xC000_0201).putInt(0xC000_0202);
            // TCP: ports, sequence and acknowledgement numbers, PSH and ACK, window.
            file.putInt(PCEP_PORT << 16 | PCEP_PORT).putInt(sequence).putInt(1).putInt(0x5018_FFFF).putInt(0);
            file.put(message);
            sequence += message.length;
        }
        return file.array();
    }
}
