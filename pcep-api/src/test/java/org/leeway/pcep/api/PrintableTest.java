package org.leeway.pcep.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintableTest {
    @Test
    void leavesOrdinaryTextAlone() {
        final var text = "Zürich <b>東京</b> " + Character.toString(0x1F680);

        assertSame(text, Printable.of(text));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, '\n', '\r', 0x1B, 0x7F, 0x9B, 0x2028, 0x202E, 0xD800})
    void escapesWhatCouldSteerATerminalOrForgeALogLine(final int unit) {
        assertEquals("a\\u%04xb".formatted(unit), Printable.of("a" + (char) unit + "b"));
    }
}
