package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.pcep.codec.Frames.bytes;
import static org.leeway.pcep.codec.Frames.decode;
import static org.leeway.pcep.codec.Frames.fault;
import static org.leeway.pcep.codec.Frames.good;
import static org.leeway.pcep.codec.Frames.message;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.PathSetupTypeCapabilityTlv;
import org.leeway.pcep.api.tlv.UnknownTlv;

class FaultTest {
    private static final String SRP = Frames.SRP;
    private static final String LSP = Frames.LSP;
    private static final String ERO = Frames.ERO;
    private static final String RP = Frames.RP;
    private static final String ENDS = Frames.END_POINTS;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', value = {
        "request without RP | 3 | 6/1 |" + ENDS,
        "request without END-POINTS | 3 | 6/3 |" + RP,
        "empty request | 3 | 6/1 6/3 | ''",
        "END-POINTS of a type for P2MP | 3 | 4/2 |" + RP + "04320010 00000001 c0000201 c0000202",
        "END-POINTS of an unassigned type | 3 | 3/2 |" + RP + "04f20004",
        "reoptimization without RRO | 3 | 6/2 | 0212000c 00000008 00000009" + ENDS + "05120008 3f800000",
        "short SVEC | 3 | 10/11 | 0b120004" + RP + ENDS,
        "reply without RP | 4 | 6/1 |" + ERO,
        "short NOTIFICATION | 5 | 10/11 | 0c100004",
        "report without LSP | 10 | 6/8 |" + SRP + ERO,
        "report without ERO | 10 | 6/9 |" + SRP + LSP,
        "empty report | 10 | 6/8 6/9 | ''",
        "update without SRP | 11 | 6/10 |" + LSP + ERO,
        "update without LSP | 11 | 6/8 |" + SRP + ERO,
        "update without ERO | 11 | 6/9 |" + SRP + LSP,
        "initiate without SRP | 12 | 6/10 |" + LSP + ERO,
        "creation without ERO | 12 | 6/9 |" + SRP + "20120010 00000009 00110001 61000000",
        "creation without a name | 12 | 10/8 |" + SRP + "20120008 00000009" + ERO,
        "creation with an empty name | 12 | 10/8 |" + SRP + "2012000c 00000009 00110000" + ERO,
        "short METRIC | 10 | 10/11 |" + LSP + ERO + "06100008 00000102",
        "long BANDWIDTH | 10 | 10/11 |" + LSP + ERO + "0510000c 00000000 00000000",
        "TLV past its object | 10 | 10/11 | 20120010 00005009 00110005 61000000" + ERO,
        "short identifiers | 10 | 10/11 | 20120010 00005009 00120004 c0000201" + ERO,
        "short setup type | 11 | 10/11 | 21120014 00000000 00000007 001c0001 01000000" + LSP + ERO,
        "short down TLV | 11 | 10/11 | 21120014 00000000 00000007 fff00002 e0000000" + LSP + ERO,
        "RRO without SID and NAI | 10 | 10/7 |" + LSP + ERO + "08100008 2404000c",
        "mixed RRO | 10 | 10/10 |" + LSP + ERO + "08100014 24080009 03e82000 0108c000 02012000",
        "RRO with label and index | 10 | 10/20 |" + LSP + ERO + "08100014 24080009 03e82000 24080008 00000002",
    })
    void answersWithAnErrorAndStaysOpen(final String name, final int type, final String errors, final String objects) {
        final var fault = fault(message(type, objects));

        assertEquals(errors, numbers(fault));
        assertEquals(type, fault.messageType());
        assertEquals(Optional.empty(), fault.close());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        subobject of length 0         | 10/11 | 01000000
        subobject of length 6         | 10/11 | 63060000 00000000
        subobject past the ERO        | 10/11 | 010cc000 02012000
        prefix of 33 bits             | 10/11 | 0108c000 02012100
        neither SID nor NAI           | 10/6  | 2408000c 00000000
        unknown NAI type              | 10/13 | 240c7001 03e82000 c0000201
        NAI type 0 with a NAI         | 10/11 | 24080001 03e82000
        NAI type 1 without a NAI      | 10/11 | 24081009 03e82000
        NAI shorter than its type     | 10/11 | 240c3001 03e82000 c0000201
        NAI longer than its type      | 10/11 | 24101001 03e82000 c0000201 c0000202
        label flag without a SID      | 10/11 | 24081005 c0000201
        whole entry without a label   | 10/11 | 2408000a 00000002
        loose adjacency index         | 10/11 | a4103000 00000002 c0000201 c0000202
        implicit null                 | 10/2  | 24080009 00003000
        segment and address           | 10/5  | 24080009 03e82000 0108c000 02012000
        address and segment           | 10/5  | 0108c000 02012000 24080009 03e82000
        label and index               | 10/20 | 24080009 03e82000 24080008 00000002
        label and NAI alone           | 10/20 | 24080009 03e82000 24081004 c0000201
        """)
    void refusesAnUpdateWithABadEro(final String name, final String error, final String hops) {
        final var fault = fault(message(11, SRP + LSP + "0712%04x".formatted(4 + bytes(hops).length) + hops));

        assertEquals(error, numbers(fault));
        assertEquals(7, fault.srps().get(0).srpId());
        assertFalse(fault.closes());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        shorter than a header         | ''  | 2002
        length under 4                | ''  | 20020003
        length that is not the frame's| ''  | 20020008
        version 2                     | ''  | 40020004
        keepalive with a body         | ''  | 20020008 00000000
        object of length 0            | ''  | 200a0008 20120000
        object of length 6            | ''  | 200a000c 20120006 00000000
        object past the message       | ''  | 200a000c 2012000c 00000000
        half an object header         | ''  | 200a0006 2012
        close without its object      | ''  | 20070004
        error without its object      | ''  | 20060004
        notification without one      | ''  | 20050004
        binding in an SRP object      | ''  | 200a0018 21120014 00000000 00000007 00370004 00000000
        binding in a request          | ''  | 20030014 20120010 00005009 00370004 00000000
        binding in a notification     | ''  | 2005001c 0c100008 00000201 20120010 00005009 00370004 00000000
        open without its object       | 1/1 | 20010004
        open with two objects         | 1/1 | 20010014 01100008 201e7801 01100008 201e7801
        open with a short object      | 1/1 | 20010008 01100004
        open with a bad object length | 1/1 | 2001000c 01100007 201e7801
        open with a short capability  | 1/1 | 20010014 01100010 201e7801 00100002 00050000
        open of version 2             | 1/8 | 4001000c 01100008 201e7801
        OPEN object of version 2      | 1/8 | 2001000c 01100008 401e7801
        """)
    void closes(final String name, final String errors, final String hex) {
        final var fault = fault(hex);

        assertEquals(errors, numbers(fault));
        assertEquals(errors.isEmpty(), fault.pcErr().isEmpty());
        assertEquals(Optional.of(Close.of(CloseReason.MALFORMED_MESSAGE)), fault.close());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        no types                          | false | 00220004 00000000
        no count                          | false | 00220000
        fewer types than counted          | false | 00220005 00000002 00000000
        part of the padding counted       | false | 00220006 00000001 00000000
        padding counted                   | true  | 00220008 00000001 00000000
        list not padded before a sub-TLV  | false | 0022000e 00000002 00010000 001a0004 0000000a
        sub-TLV past the end              | false | 00220010 00000001 01000000 001a0008 0000000a
        SR sub-TLV of length 2            | false | 0022000e 00000001 01000000 001a0002 000a0000
        last sub-TLV's padding counted    | true  | 00220010 00000001 00000000 00630001 01000000
        past the end of the object        | false | 00220010 00000001 01000000
        """)
    void checksTheLengthOfTheSetupTypeCapability(final String name, final boolean tolerable, final String tlv) {
        final var fault = fault(open(tlv));

        assertEquals("10/11", numbers(fault));
        assertTrue(fault.closes());
        assertEquals(tolerable, decode(open(tlv), DecodeOptions.DEFAULT.withPaddedSetupTypes(true)).faults().isEmpty());
    }

    @Test
    void takesTheFirstSetupTypeCapabilityWithoutItsDuplicates() {
        final var open = good(Open.class, open("0022000d 00000003 00020000 00630001 01000000 00220004 00000000"));

        assertEquals(List.of(new PathSetupTypeCapabilityTlv(List.of(PathSetupType.RSVP_TE, PathSetupType.of(2)),
            List.of(new UnknownTlv(99, Bytes.ofHex("01")))), new UnknownTlv(34, Bytes.ofHex("00000000"))),
            open.object().tlvs());
    }

    @Test
    void namesTheRequestEvenIfItsOwnObjectIsBad() {
        final var fault = fault(message(11, "21120014 80000000 00000007 fff00002 e0000000" + LSP + ERO));

        assertEquals("Object class 33: TLV 65520: it is too short", fault.cause());
        assertArrayEquals(bytes("20060018 2110000c 00000000 00000007 0d100008 00000a0b"),
            PcepCodec.encode(fault.pcErr().orElseThrow()));
    }

    @Test
    void refusesAllUpdatesOfAMessageForOneBadOne() {
        final var fault = fault(message(11, SRP + LSP + ERO + "2112000c 00000000 00000008" + LSP));

        assertEquals(List.of(7L, 8L), fault.srps().stream().map(SrpObject::srpId).toList());
    }

    @Test
    void keepsTheGoodReportsBesideABadOne() {
        final var decoded = decode(message(10, "20120008 00001009" + ERO + SRP + LSP + "20120008 00002009" + ERO),
            Frames.DOWN);

        assertEquals(List.of(1, 2),
            ((PcRpt) decoded.message()).reports().stream().map(one -> one.lsp().plspId()).toList());
        assertEquals(List.of(PcErr.ofSrps(PcepError.ERO_MISSING, List.of(SrpObject.of(7, PathSetupType.RSVP_TE)))),
            decoded.faults().stream().map(one -> one.pcErr().orElseThrow()).toList());
    }

    @Test
    void keepsTheGoodRequestsBesideABadOne() {
        final var decoded = decode(message(3, "0212000c 00000000 00000001" + RP + ENDS), Frames.DOWN);

        assertEquals(9, ((PcReq) decoded.message()).requests().get(0).rp().requestId());
        assertArrayEquals(bytes("20060018 0210000c 00000000 00000001 0d100008 00000603"),
            PcepCodec.encode(decoded.faults().get(0).pcErr().orElseThrow()));
    }

    @Test
    void answersThousandsOfBadEntriesWithOneMessageThatFits() {
        final var answer = fault(message(10, SRP.repeat(5460))).pcErr().orElseThrow();

        assertEquals(4 + Fault.MAX_LISTED * 12 + 2 * 8, PcepCodec.encode(answer).length);
    }

    private static String open(final String tlvs) {
        return message(1, "0110%04x 201e7801".formatted(8 + bytes(tlvs).length) + tlvs);
    }

    private static String numbers(final Fault fault) {
        return fault.errors().stream().map(error -> error.type() + "/"
            + error.value()).collect(Collectors.joining(" "));
    }
}
