package org.leeway.pcep.cli.start;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.Pattern;

/** The files of settings in a distribution's {@code etc} directory. */
record Etc(Path home) {
    /** Reads a file. One that is absent sets nothing. */
    Properties read(final String file) throws IOException {
        final var settings = new Properties();
        if (Files.exists(path(file))) {
            try (var in = Files.newInputStream(path(file))) {
                settings.load(in);
            } catch (IllegalArgumentException e) {
                throw new IOException("cannot read " + path(file) + ": " + e.getMessage(), e);
            }
        }
        return settings;
    }

    /** Gives a key one line at the end of its file, and keeps the other lines. */
    void write(final String file, final String key, final String value) throws IOException {
        final String before = Files.exists(path(file)) ? Files.readString(path(file), ISO_8859_1) : "";
        final String others = before.replaceAll("(?m)^[ \t]*" + Pattern.quote(key) + "[ \t=:].*\\R?", "");
        Files.writeString(path(file), others.stripTrailing() + "\n" + key + " = " + value + "\n", ISO_8859_1);
    }

    Path path(final String file) {
        return home.resolve("etc").resolve(file);
    }
}
