package org.leeway.pcep.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.leeway.pcep.testkit.Prerequisites;

/** The unpacked distribution that the build made. */
final class Distribution {
    private Distribution() {
    }

    static Path home() {
        return Prerequisites.repository().resolve("karaf-dist/target/assembly");
    }

    /** Reads a file in {@code etc}. */
    static Properties settings(final String file) throws IOException {
        final var settings = new Properties();
        try (var reader = Files.newBufferedReader(home().resolve("etc").resolve(file))) {
            settings.load(reader);
        }
        return settings;
    }
}
