package org.leeway.pcep.testkit;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * Finds what a test needs outside the repository. If it is missing the test is skipped with the reason, or fails if
 * the system property {@code leeway.test.strict} is true.
 */
public final class Prerequisites {
    private static final String STRICT = "leeway.test.strict";

    private Prerequisites() {
    }

    /** Returns the root of the repository whose tests are running. */
    public static Path repository() {
        final Path start = Path.of("").toAbsolutePath();
        for (Path directory = start; directory != null; directory = directory.getParent()) {
            if (Files.isDirectory(directory.resolve("pcep-api"))) {
                return directory;
            }
        }
        throw new IllegalStateException(start + " is not inside the repository");
    }

    /** Returns a file or directory below {@code shared}, the directory of test data beside the repository. */
    public static Path shared(final String relativePath) {
        final Path path = repository().resolveSibling("shared").resolve(relativePath);
        require(Files.exists(path), path + " does not exist");
        return path;
    }

    /** Returns an installed program, given its absolute path or a name to look up on the {@code PATH}. */
    public static Path program(final String name) {
        final var found = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(directory -> Path.of(directory).resolve(name))
            .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
            .findFirst();
        require(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    /** Goes on only if a prerequisite of any other kind is met. */
    public static void require(final boolean met, final String whatIsMissing) {
        if (Boolean.getBoolean(STRICT)) {
            Assertions.assertTrue(met, whatIsMissing);
        } else {
            Assumptions.assumeTrue(met, whatIsMissing);
        }
    }
}
