package org.leeway.pcep.mdsal.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.leeway.pcep.mdsal.tree.Data;

/** The directory of keys and certificates. The model lets a name be nothing but a file in it. */
public record KeyFiles(Path directory) {
    private static final int UNDECODABLE = 0xFFFD;
    private static final int MAX_BYTES = 1 << 20;

    /** Returns {@code etc/leeway} of the running controller. */
    public static KeyFiles ofKaraf() {
        return new KeyFiles(Path.of(System.getProperty("karaf.etc", "etc"), "leeway"));
    }

    /** Parses the file that a leaf names. What is wrong is put down to the leaf, and never quotes the file. */
    <T> T parse(final Data data, final String leaf, final Function<String, T> parser) {
        final var name = data.string(leaf).orElseThrow(data.missing(leaf));
        return data.check(leaf, () -> parser.apply(read(name)));
    }

    private String read(final String name) {
        final byte[] bytes;
        try (var input = Files.newInputStream(directory.resolve(name))) {
            bytes = input.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read " + directory.resolve(name) + " ("
                + e.getClass().getSimpleName() + ")", e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new IllegalArgumentException("the file is larger than " + MAX_BYTES + " bytes");
        }
        final var text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\0') >= 0 || text.indexOf(UNDECODABLE) >= 0) {
            throw new IllegalArgumentException("the file is not text in UTF-8");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
