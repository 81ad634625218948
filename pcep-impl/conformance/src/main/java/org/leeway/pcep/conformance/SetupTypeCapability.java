package org.leeway.pcep.conformance;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The value of a PATH-SETUP-TYPE-CAPABILITY TLV (RFC 8408 section 3), which may be malformed. */
record SetupTypeCapability(Octets value) {
    private static final int TYPE = 34;
    private static final int LIST = 4;

    static Optional<SetupTypeCapability> of(Message open) {
        return open.tlvs(WireObject.OPEN, TYPE).findFirst().map(SetupTypeCapability::new);
    }

    boolean lists(int type) {
        return IntStream.range(LIST, Math.min(LIST + count(), value.size())).anyMatch(at -> value.octet(at) == type);
    }

    /** Whether the count is above zero and the length leaves out exactly the last padding. */
    boolean lengthIsRight() {
        int end = LIST + count();
        while (Octets.padded(end) + 4 <= value.size()) {
            final int subTlv = Octets.padded(end);
            end = subTlv + 4 + (int) value.number(subTlv + 2, 2);
        }
        return count() > 0 && end == value.size();
    }

    /** The bytes between the list and the first sub-TLV. */
    Octets padding() {
        return value.slice(Math.min(LIST + count(), value.size()),
            Math.min(Octets.padded(LIST + count()), value.size()));
    }

    /** The most sub-TLVs that share one type. */
    long mostOfOneSubTlv() {
        return value.tlvs(Octets.padded(LIST + count())).stream()
            .collect(Collectors.groupingBy(Octets.Tlv::type, Collectors.counting()))
            .values().stream().max(Long::compare).orElse(0L);
    }

    private int count() {
        return value.size() < LIST ? 0 : value.octet(LIST - 1);
    }
}
