package org.leeway.pcep.cli.controller;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** How an unpacked distribution is run. */
public final class Karaf {
    private static final String SCRIPT = "bin/karaf";

    private Karaf() {
    }

    /** Returns the directory, if it holds a distribution. */
    public static Path require(final Path home) throws IOException {
        if (!Files.isRegularFile(home.resolve(SCRIPT))) {
            throw new IOException(home + " does not hold the distribution");
        }
        return home;
    }

    /** Returns what starts it without a console, on this process's Java and on the files below {@code home}. */
    public static ProcessBuilder server(final Path home) {
        final var builder = new ProcessBuilder(home.resolve(SCRIPT).toString(), "server").directory(home.toFile());
        final var environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("KARAF_"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        // The script then becomes the JVM, so that there is one process to stop.
        environment.put("KARAF_EXEC", "exec");
        return builder;
    }

    public static Path log(final Path home) {
        return home.resolve("data/log/karaf.log");
    }
}
