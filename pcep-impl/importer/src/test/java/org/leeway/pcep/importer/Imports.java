package org.leeway.pcep.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.net.InetAddresses;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;

/** Shorthands for the tests. */
final class Imports {
    /** Fills no gaps, so that a test sees only what was read. */
    static final ImportOptions AS_IS = new ImportOptions(null, null, null, null, null);

    private Imports() {
    }

    static ImportedTopology read(String text) throws ImportException {
        return read(text, ImportOptions.STANDARD);
    }

    static ImportedTopology read(String text, ImportOptions options) throws ImportException {
        return read(text.getBytes(UTF_8), options);
    }

    static ImportedTopology read(byte[] bytes, ImportOptions options) throws ImportException {
        try {
            return TopologyImporter.read(new ByteArrayInputStream(bytes), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String refusal(String text) {
        return refusal(text.getBytes(UTF_8), ImportOptions.STANDARD);
    }

    static String refusal(byte[] bytes, ImportOptions options) {
        return assertThrows(ImportException.class, () -> read(bytes, options)).getMessage();
    }

    static Link link(ImportedTopology imported, String name) {
        return imported.topology().link(name).orElseThrow();
    }

    static Node node(ImportedTopology imported, String name) {
        return imported.topology().node(name).orElseThrow();
    }

    static InetAddress address(String text) {
        return InetAddresses.forString(text);
    }
}
