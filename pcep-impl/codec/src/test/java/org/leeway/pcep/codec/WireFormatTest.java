package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.pcep.codec.Frames.bytes;
import static org.leeway.pcep.codec.Frames.good;
import static org.leeway.pcep.codec.Frames.message;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;

class WireFormatTest {
    private static final String EXAMPLES = "org.leeway.pcep.codec.Examples#all";

    @ParameterizedTest
    @MethodSource(EXAMPLES)
    void encodesAsTheRfcDrawsIt(final Examples.Example example) {
        assertEquals(Bytes.of(bytes(example.hex())), Bytes.of(PcepCodec.encode(example.message())));
    }

    @ParameterizedTest
    @MethodSource(EXAMPLES)
    void decodesAsTheRfcDrawsIt(final Examples.Example example) {
        assertEquals(example.message(), good(Message.class, example.hex(), Frames.DOWN));
    }

    @ParameterizedTest
    @ValueSource(strings = {
        // A message of type 252.
        "20fc0007 010203",
        // An object of class 200 with both flags, an LSP with TLV 999, and an ERO with subobject 99.
        "200a0028 20120010 00005009 03e70003 01020300 0712000c e3080102 03040506 c8330008 deadbeef",
        // An XRO with attribute 9, and an RRO with a generalized label.
        "20030038" + Frames.RP + Frames.END_POINTS + "0810000c 03080002 00000001 11120010 00000000 0108c000 02012009",
        // A name TLV means nothing in an SRP object, nor does TLV 65505 of another length in an LSP object.
        "200a002c 21120014 00000000 00000000 00110001 61000000 20120010 00005009 ffe10004 00000001 07120004",
        // An IPv4-mapped address stays an IPv6 address.
        "20030034" + Frames.RP + "04220024 00000000 00000000 0000ffff c0000201 20010db8 00000000 00000000 00000002",
    })
    void carriesWhatItDoesNotKnow(final String hex) {
        assertEquals(Bytes.of(bytes(hex)), Bytes.of(PcepCodec.encode(good(Message.class, hex))));
    }

    @Test
    void readsUnknownSrpFlagsAndNeverSendsThem() {
        final var received = good(PcUpd.class, message(11, "2112000c 80000102 00000007" + Frames.LSP + Frames.ERO));

        assertEquals(0x80000102, received.updates().get(0).srp().unknownBits());
        assertArrayEquals(bytes(message(11, Frames.SRP + Frames.LSP + Frames.ERO)), PcepCodec.encode(received));
    }

    @Test
    void ignoresReservedBits() {
        assertEquals(good(PcReq.class, message(3, Frames.RP + Frames.END_POINTS + "0612000c 00000102 3f800000")),
            good(PcReq.class, "3f030028 021e000c fffe0000 00000009" + Frames.END_POINTS
                + "061e000c fffffd02 3f800000"));
    }

    @ParameterizedTest
    @CsvSource({"00110003 c3a96100, éa", "00110002 e9610000, éa", "00110003 efbfbd00, �"})
    void readsNamesThatAreNotAscii(final String tlv, final String name) {
        final var report = good(PcRpt.class, message(10, "20120010 00005009" + tlv + Frames.ERO)).reports().get(0);

        assertEquals(Optional.of(name), report.lsp().name());
    }
}
