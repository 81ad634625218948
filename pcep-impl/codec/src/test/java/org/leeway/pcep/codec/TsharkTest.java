package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.leeway.pcep.codec.Frames.bytes;
import static org.leeway.pcep.codec.Frames.message;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.pcep.testkit.Tshark;

/** Wireshark's dissector was written by others from the same RFCs. */
class TsharkTest {
    /** What Wireshark 4.0 says of four correct encodings that it misreads. */
    private static final Map<String, String> DISSECTOR_DEFECTS = Map.of(
        "association range", "Malformed Packet (Exception occurred)",
        // RFC 8231 section 7.3.1 gives the extended tunnel ID 16 bytes.
        "IPv6 identifiers", "Trying to fetch an unsigned integer with length 16",
        // It takes the binary RSVP object for a string.
        "RSVP error", "Trailing stray characters",
        // RFC 5521 section 2.1.1 draws four bytes.
        "AS number exclusion", "Bad autonomous system number subobject: length 4 != 8");
    private static final Map<String, Tshark.Dissection> SEEN = new HashMap<>();

    @BeforeAll
    static void dissect(@TempDir final Path directory) throws IOException, InterruptedException {
        final var examples = Examples.all();
        final var messages = new ArrayList<>(examples.stream().map(one -> PcepCodec.encode(one.message())).toList());
        messages.add(bytes(message(10, "20120004")));
        final var dissections = Tshark.dissect(messages, directory, "pcep.subobj.sr.sid.label", "pcep.obj.lsp.plsp-id",
            "pcep.obj.metric.metric_value", "pcep.tlv.extended_association_id.color",
            "pcep.tlv.sr_policy_cpath_id.originator_ipv4_address", "pcep.pst_capability.pst",
            "pcep.sub-tlv.sr-pce-capability.msd");
        for (int i = 0; i < dissections.size(); i++) {
            SEEN.put(i < examples.size() ? examples.get(i).name() : "malformed", dissections.get(i));
        }
    }

    @ParameterizedTest
    @MethodSource("org.leeway.pcep.codec.Examples#all")
    void readsEveryKindWithoutAWarningAndAgreesOnTheFlags(final Examples.Example example) {
        final var seen = SEEN.get(example.name());

        assertEquals(List.of(), seen.warnings().stream()
            .filter(warning -> !warning.equals(DISSECTOR_DEFECTS.get(example.name()))).toList());
        assertEquals(example.message().type(), seen.messageType());
        assertEquals(example.message().objects().stream()
            .map(object -> Tshark.describe(object.objectClass(), object.flags().processingRule(),
                object.flags().ignored()))
            .toList(), seen.objects());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        labels with IPv4 NAIs      | pcep.subobj.sr.sid.label                            | 16002 24000 24001 16002
        report                     | pcep.obj.lsp.plsp-id                                | 5
        reply that ignores a bound | pcep.obj.metric.metric_value                        | 5000 2
        SR Policy                  | pcep.tlv.extended_association_id.color              | 7
        SR Policy                  | pcep.tlv.sr_policy_cpath_id.originator_ipv4_address | 192.0.2.9
        full open                  | pcep.pst_capability.pst                             | 0 1
        full open                  | pcep.sub-tlv.sr-pce-capability.msd                  | 10
        """)
    void agreesOnValues(final String example, final String field, final String values) {
        assertEquals(values, String.join(" ", SEEN.get(example).values(field)));
    }

    @Test
    void doesWarnOfAMalformedMessage() {
        assertNotEquals(List.of(), SEEN.get("malformed").warnings());
    }
}
