package org.leeway.pcep.cli.controller;

import java.io.IOException;
import java.nio.file.Path;

/** The directories that the launcher names. */
public final class Locations {
    private Locations() {
    }

    /** Returns the source tree, or the distribution where there is none. */
    public static Path home() throws IOException {
        return of("leeway.home");
    }

    /** Returns the unpacked distribution. */
    public static Path distribution() throws IOException {
        return of("leeway.distribution");
    }

    private static Path of(final String property) throws IOException {
        final String value = System.getProperty(property);
        if (value == null) {
            throw new IOException(property + " is not set; run this command with the leeway launcher");
        }
        return Path.of(value);
    }
}
