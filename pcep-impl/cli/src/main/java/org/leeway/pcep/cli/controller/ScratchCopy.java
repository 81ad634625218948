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

    static void create(final Path distribution, final Path copy, final Site site) throws IOException {
        for (var written : List.of("bin", "etc")) {
            copyTree(distribution.resolve(written), copy.resolve(written));
        }
        for (var readOnly : List.of("lib", "system")) {
            Files.createSymbolicLink(copy.resolve(readOnly), distribution.resolve(readOnly).toAbsolutePath());
        }
        Files.createDirectory(copy.resolve("deploy"));

        for (var addition : site.additions().entrySet()) {
            final Path file = copy.resolve(addition.getKey());
            Files.createDirectories(file.resolveSibling(".").normalize());
            Files.writeString(file, addition.getValue(), CREATE, APPEND);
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
