package org.leeway.pcep.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class PrerequisitesTest {
    private static final String STRICT = "leeway.test.strict";

    private final String original = System.getProperty(STRICT, "false");

    @AfterEach
    void restore() {
        System.setProperty(STRICT, original);
    }

    @Test
    void findsProgramByAbsolutePath() {
        final Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        assertEquals(java, Prerequisites.program(java.toString()));
    }

    @Test
    void skipsWithTheReason() {
        System.setProperty(STRICT, "false");
        final var skip = assertThrows(TestAbortedException.class, () -> Prerequisites.program("no-such-program"));
        assertTrue(skip.getMessage().contains("no-such-program is not installed"));
    }

    @Test
    void failsWhenStrict() {
        System.setProperty(STRICT, "true");
        assertThrows(AssertionFailedError.class, () -> Prerequisites.shared("no-such-file"));
    }
}
