package org.leeway.pcep.pcc;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** A PCE's messages in hexadecimal, put together from the figures of the RFCs and not by the codec. */
final class Wire {
    /** The flags of an object's header (RFC 5440 section 7.2). */
    static final int OPTIONAL = 0;
    static final int IGNORED = 1;
    static final int REQUIRED = 2;

    /** The flags of the stateful capability: update and instantiation, RELAX, and DOWN at its default bit. */
    static final int ACTIVE = 0x5;
    static final int RELAX = 0x4000;
    static final int DOWN = 0x8000_0000;

    /** The bit string of the validation draft's TLV. */
    static final int FOR_BINDING = 0x8000;
    static final int FOR_PATH = 0x4000;
    static final int FOR_SBFD = 0x2000;

    /** From a source of the PCC's choice to 192.0.2.9. */
    static final String END_POINTS = "0412000c 00000000 c0000209";

    /** For an Open: the disjoint and SR Policy associations, and the SR Policy capability without PCReq. */
    static final String ASSOCIATIONS = "0023 0004 0002 0006  0047 0004 00000000";

    private Wire() {
    }

    static String hex(String... parts) {
        return String.join("", parts).replace(" ", "");
    }

    static String message(int type, String... objects) {
        return "20%02x%04x%s".formatted(type, 4 + hex(objects).length() / 2, hex(objects));
    }

    static String object(int objectClass, int type, int flags, String... body) {
        return "%02x%x%x%04x%s".formatted(objectClass, type, flags, 4 + hex(body).length() / 2, hex(body));
    }

    static String tlv(int type, String... value) {
        int length = hex(value).length() / 2;
        return "%04x%04x%s".formatted(type, length, hex(value)) + "00".repeat(-length & 3);
    }

    /** An Open without timers that offers RSVP-TE and SR-MPLS. */
    static String open(int stateful, String... tlvs) {
        return message(1, object(1, 1, 0, "20 00 00 01", tlv(16, "%08x".formatted(stateful)),
            "0022 0010 00000002 00010000 001a 0004 00000100", hex(tlvs)));
    }

    static String initiate(String... objects) {
        return message(12, objects);
    }

    static String update(String... objects) {
        return message(11, objects);
    }

    /** An SRP object for SR-MPLS. */
    static String srp(int id, String... tlvs) {
        return rsvpSrp(id, "001c 0004 00000001", hex(tlvs));
    }

    static String rsvpSrp(int id, String... tlvs) {
        return object(33, 1, REQUIRED, "00000000 %08x".formatted(id), hex(tlvs));
    }

    static String removingSrp(int id) {
        return object(33, 1, REQUIRED, "00000001 %08x 001c 0004 00000001".formatted(id));
    }

    static String acceptDown(int causes) {
        return tlv(65520, "%04x 8000".formatted(causes));
    }

    /** An LSP object with the administrative and delegate flags. */
    static String lsp(int plspId, String... tlvs) {
        return object(32, 1, REQUIRED, "%05x009".formatted(plspId), hex(tlvs));
    }

    static String newLsp(String name, String... tlvs) {
        return lsp(0, tlv(17, HexFormat.of().formatHex(name.getBytes(StandardCharsets.UTF_8))), hex(tlvs));
    }

    static String binding(int label) {
        return tlv(55, "00 00 0000 %05x0".formatted(label));
    }

    static String withdrawal(int label) {
        return tlv(55, "00 80 0000 %05x0".formatted(label));
    }

    /** An ERO of SR subobjects that have a label and no NAI. */
    static String labels(int... labels) {
        return object(7, 1, REQUIRED,
            IntStream.of(labels).mapToObj(label -> "2408 0009 %05x000".formatted(label)).toArray(String[]::new));
    }

    /** An ERO of strict hops in 192.0.2.0/24. */
    static String hops(int... hosts) {
        return object(7, 1, REQUIRED,
            IntStream.of(hosts).mapToObj(host -> "0108 c00002%02x 2000".formatted(host)).toArray(String[]::new));
    }

    /** A bound of 12,000 microseconds on the delay. */
    static String delay(int flags) {
        return object(6, 1, flags, "0000 01 0c 463b8000");
    }

    /** A bandwidth of 125,000 bytes a second. */
    static String bandwidth(int flags) {
        return object(5, 1, flags, "47f42400");
    }

    /** The SR Policy from 192.0.2.1 to 192.0.2.9, and a candidate path of the PCE at 192.0.2.100. */
    static String srPolicy(int color, int discriminator) {
        return object(40, 1, REQUIRED, "0000 0000 0006 0001 c0000201", tlv(31, "%08x c0000209".formatted(color)),
            tlv(57, "0a000000 00000000 00000000 00000000 00000000 c0000264 %08x".formatted(discriminator)));
    }

    /** A creation of an SR LSP on the label 16001. */
    static String creation(String srp, String lsp, String... attributes) {
        return hex(srp, lsp, END_POINTS, labels(16001), hex(attributes));
    }
}
