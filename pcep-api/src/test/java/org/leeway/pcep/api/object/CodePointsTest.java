package org.leeway.pcep.api.object;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.StatefulCapabilityTlv;

class CodePointsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        6   | 8 | 6/8 (LSP object missing)
        19  | 1 | 19/1 (Attempted LSP Update Request for a non-delegated LSP)
        32  | 2 | 32/2 (Unable to allocate the specified binding value)
        9   | 1 | 9/1 (Attempt to establish a second PCEP session)
        200 | 1 | 200/1 (Unassigned error)
        """)
    void errorsHaveTheirIanaNames(final int type, final int value, final String text) {
        assertEquals(text, new PcepError(type, value).toString());
    }

    @ParameterizedTest
    @CsvSource({"200, 1, 3, 1", "18, 1, 3, 1", "5, 5, 3, 2", "32, 0, 3, 2", "43, 2, 3, 2", "43, 1, 4, 1", "4, 3, 4, 2"})
    void unknownObjectsAreToldFromUnsupportedOnes(final int objectClass, final int objectType, final int type,
            final int value) {
        assertEquals(new PcepError(type, value), new UnknownObject(ObjectFlags.REQUIRED, objectClass, objectType,
            Bytes.EMPTY).error());
    }

    @Test
    void everyValueHasOneInstanceAndAName() {
        assertSame(MetricType.DELAY, MetricType.of(12));
        assertEquals("path delay", MetricType.DELAY.toString());
        assertEquals("metric type 4", MetricType.of(4).toString());
        assertEquals("LSP preempted", LspErrorCodeTlv.PREEMPTED.name());
        assertEquals("LSP error code 99", new LspErrorCodeTlv(99).name());
    }

    @ParameterizedTest
    @CsvSource({"17, 65520", "31, 65520", "32, 65520", "-1, 65520", "0, 0", "0, 28", "0, 76", "0, 65536"})
    void downCodePointsRefuseWhatIsTaken(final int bit, final int type) {
        assertThrows(IllegalArgumentException.class, () -> new DownCodePoints(bit, type));
    }

    @Test
    void downCapabilityIsReadAtTheConfiguredBit() {
        final var capability = new StatefulCapabilityTlv(0x8000);

        assertTrue(capability.downCapable(new DownCodePoints(16, 77)));
        assertFalse(capability.downCapable(DownCodePoints.DEFAULT));
    }

    @Test
    void valueThatDoesNotFitItsFieldIsRefusedByName() {
        assertEquals("plspId must be from 0 to 1048575, not 1048576", assertThrows(IllegalArgumentException.class,
            () -> LspObject.of(1 << 20)).getMessage());
    }
}
