package org.leeway.pcep.cli.controller;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Lays out a copy of the distribution with no data, and with ports of its own on the loopback address. */
final class ScratchCopy {
    private ScratchCopy() {
    }

    static void create(final Path distribution, final Path copy, final int httpPort) throws IOException {
        for (var written : List.of("bin", "etc")) {
            copyTree(distribution.resolve(written), copy.resolve(written));
        }
        for (var readOnly : List.of("lib", "system")) {
            Files.createSymbolicLink(copy.resolve(readOnly), distribution.resolve(readOnly).toAbsolutePath());
        }
        Files.createDirectory(copy.resolve("deploy"));

        // The last line for a key wins.
        for (var setting : PrivateSettings.of(httpPort)) {
            Files.writeString(copy.resolve("etc").resolve(setting.file()),
                "\n" + setting.key() + " = " + setting.value() + "\n", CREATE, APPEND);
        }
    }

    private static void copyTree(final Path from, final Path to) throws IOException {
        try (var tree = Files.walk(from)) {
            for (var path : tree.toList()) {
                Files.copy(path, to.resolve(from.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }
}
