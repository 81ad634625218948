package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.pcep.codec.Frames.bytes;
import static org.leeway.pcep.codec.Frames.good;
import static org.leeway.pcep.codec.Frames.message;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.UnknownObject;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.PathSetupType;

class GrammarTest {
    private static final String SRP = Frames.SRP;
    private static final String LSP = Frames.LSP;
    private static final String ERO = Frames.ERO;
    private static final String RRO = "08100004 ";
    private static final String BANDWIDTH = "05100008 3f800000 ";
    private static final String EXISTING_BANDWIDTH = "05200008 3f800000 ";
    private static final String BOUND = "0612000c 00000102 3f800000 ";
    private static final String COMPUTED = "0610000c 00000202 3f800000 ";
    private static final String LSPA = "09120014 00000000 00000000 00000000 07070000 ";
    private static final String ASSOCIATION = "28100010 00000000 00030001 c0000201 ";

    @Test
    void reportStartsAtAnSrpOrAtAnLspThatNoSrpAwaits() {
        final var reports = good(PcRpt.class, message(10, LSP + ERO + SRP + LSP + ERO + BOUND + LSP + ERO)).reports();

        assertEquals(List.of(0L, 7L, 0L), reports.stream().map(Report::srpId).toList());
        assertEquals(List.of(0, 1, 0), reports.stream().map(report -> report.attributes().size()).toList());
    }

    @Test
    void bandwidthAndMetricsBeforeTheRroAreActual() {
        final var report = report(LSP + ERO + LSPA + BANDWIDTH + BOUND + RRO + EXISTING_BANDWIDTH + COMPUTED);

        assertEquals(List.of(BandwidthObject.requested(1).withFlags(ObjectFlags.NONE),
            MetricObject.atMost(MetricType.TE, 1)), report.actualAttributes());
        assertEquals(List.of(LspaObject.of(0, 0, 0), BandwidthObject.actual(1), MetricObject.actual(MetricType.TE, 1)),
            report.attributes());
    }

    @Test
    void withoutAnRroOnlyTheirFormMakesAttributesActual() {
        final var report = report(LSP + ERO + BANDWIDTH + EXISTING_BANDWIDTH + COMPUTED + "0612000c 00000302 3f800000");

        assertEquals(List.of(BandwidthObject.actual(1), MetricObject.actual(MetricType.TE, 1)),
            report.actualAttributes());
        assertEquals(2, report.attributes().size());
    }

    @Test
    void associationsMayComeOnEitherSideOfTheEro() {
        assertEquals(2, report(LSP + ASSOCIATION + ERO + ASSOCIATION).associations().size());
    }

    @Test
    void unknownObjectsAreKeptWhereverTheyStand() {
        final var unknown = new UnknownObject(ObjectFlags.REQUIRED, 200, 1, Bytes.EMPTY);

        assertEquals(List.of(unknown, unknown, unknown), report("c8120004" + SRP + "c8120004" + LSP + ERO
            + "c8120004").attributes());
    }

    @Test
    void reportedEroIsNotHeldToTheRulesForAPcc() {
        assertEquals(2, report(LSP + "07120014 24080009 00003000 0108c000 02012000").ero().subobjects().size());
    }

    @Test
    void replyHasAttributesOfItsOwnAndOfEachPath() {
        final var reply = good(PcRep.class, message(4, Frames.RP + LSPA + ERO + ERO + BOUND
            + COMPUTED)).replies().get(0);

        assertEquals(List.of(LspaObject.of(0, 0, 0)), reply.attributes());
        assertEquals(List.of(0, 2), reply.paths().stream().map(path -> path.attributes().size()).toList());
    }

    @Test
    void onlyTheFirstEndPointsCount() {
        assertEquals(good(PcReq.class, message(3, Frames.RP + Frames.END_POINTS)), good(PcReq.class, message(3,
            Frames.RP + Frames.END_POINTS + "0412000c c0000208 c0000209")));
    }

    /** A digit is an SRP object with that ID, and a letter an error with that value. */
    @ParameterizedTest
    @CsvSource({"a, a", "12a, 12a", "1a2bc, 1a 2bc", "a1, 1a", "a1b2, 1a 2b", "ab12, 12ab", "a1b, a 1b", "1a2, 12a"})
    void errorsFindTheirRequestsBeforeOrAfterThem(final String sent, final String groups) {
        final var objects = sent.chars()
            .mapToObj(digit -> (digit < 'a' ? "2110000c 00000000 0000000" : "0d100008 0000130") + (char) digit)
            .collect(Collectors.joining());

        assertEquals(groups, good(PcErr.class, message(6, objects)).groups().stream()
            .map(group -> Stream.concat(group.srps().stream().map(srp -> Long.toHexString(srp.srpId())),
                group.errors().stream().map(error -> Integer.toHexString(error.error().value())))
                .collect(Collectors.joining()))
            .collect(Collectors.joining(" ")));
    }

    @Test
    void errorMayQuoteAMalformedObject() {
        final var error = good(PcErr.class, message(6, "0d100008 00000a0b 01100010 201e7801 00220004 00000000"));

        assertEquals(List.of(PcepError.MALFORMED_OBJECT), error.errors());
        assertEquals(Optional.empty(), error.proposal());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        binding             | 0 | fff00004 80008000                   | BINDING_UNAVAILABLE
        S-BFD, unknown bits | 0 | fff00004 2fffffff                   | SBFD_EXHAUSTED
        longer than drawn   | 0 | fff00008 40008000 00000000          | PATH_UNRESOLVED
        down flag clear     | 0 | fff00004 e0000000                   |
        first of two        | 0 | fff00004 40008000 fff00001 80000000 | PATH_UNRESOLVED
        first of two is off | 0 | fff00004 40000000 fff00004 80008000 |
        another type        | 0 | fff10004 e0008000                   |
        deletion            | 1 | fff00002 e0000000                   |
        """)
    void readsTheDownTlvOnlyWhereItCounts(final String name, final int remove, final String tlvs,
            final DownCause cause) {
        final var hex = message(12, "2112%04x %08x 00000007".formatted(12 + bytes(tlvs).length, remove) + tlvs + LSP
            + ERO);

        assertEquals(cause == null ? Set.of() : Set.of(cause), good(PcInitiate.class, hex,
            Frames.DOWN).requests().get(0).srp().acceptDown());
        assertEquals(Set.of(), good(PcInitiate.class, hex).requests().get(0).srp().acceptDown());
    }

    @Test
    void onlyTheFirstSetupTypeCounts() {
        assertEquals(PathSetupType.SR_MPLS, report("21120018 00000000 00000000 001c0004 00000001 001c0000" + LSP
            + ERO).setupType());
    }

    private static Report report(final String objects) {
        return good(PcRpt.class, message(10, objects)).reports().get(0);
    }
}
