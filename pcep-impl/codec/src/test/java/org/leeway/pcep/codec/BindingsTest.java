package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.leeway.pcep.codec.Frames.ERO;
import static org.leeway.pcep.codec.Frames.LSP;
import static org.leeway.pcep.codec.Frames.bytes;
import static org.leeway.pcep.codec.Frames.message;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.object.PcepError;

/** The TE-PATH-BINDING TLV (RFC 9604 sections 4 and 5). */
class BindingsTest {
    private static final String LABEL = "00370007 00000000 00457000 ";
    private static final String SID = " 20010db8 00000000 00000000 00000001 ";
    private static final String PLAIN_SID = "00370014 02000000" + SID;
    /** The endpoint behavior and the four lengths follow. */
    private static final String STRUCTURED_SID = "0037001c 03000000" + SID;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', value = {
        "no room for the binding type | 10 | 11 | 00370002 00000000",
        "label of 4 bytes | 10 | 11 | 00370008 00000000 00457000",
        "label in two forms | 32 | 5 |" + LABEL + "00370008 01000000 004571ff",
        "SID in two forms | 32 | 5 |" + PLAIN_SID + STRUCTURED_SID + "0000000e 20101000",
        "structure of 129 bits | 10 | 37 |" + STRUCTURED_SID + "0000000e 40201011",
        "unknown endpoint behavior | 10 | 37 |" + STRUCTURED_SID + "00000000 20101000",
    })
    void oneBadBindingRejectsEveryReportOfItsMessage(final String name, final int type, final int value,
            final String tlvs) {
        final var fault = Frames.fault(afterAGoodReport(tlvs));
        assertEquals(List.of(new PcepError(type, value)), fault.errors());
        assertFalse(fault.closes());
    }

    @Test
    void oneLspMayHaveSeveralBindingsOfAnyType() {
        final var tlvs = LABEL + LABEL + PLAIN_SID.replace("0db8", "0db9") + STRUCTURED_SID + "0000000e 40201010"
            + "00370004 02000000 00370004 03000000 00370005 09000000 01000000";
        assertEquals(7, Frames.good(PcRpt.class, afterAGoodReport(tlvs)).reports().get(1).lsp().tlvs().size());
    }

    private static String afterAGoodReport(final String tlvs) {
        return message(PcRpt.TYPE, LSP + ERO + "2012%04x 00006009".formatted(8 + bytes(tlvs).length) + tlvs + ERO);
    }
}
