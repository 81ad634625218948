package org.leeway.pcep.conformance;

import java.net.Inet4Address;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** What the tester is told about the peer and its network. A case that needs a missing fact is not applicable. */
public final class Lab {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(5);
    public static final int DEFAULT_DOWN_TLV_TYPE = 65520;
    public static final int DEFAULT_LABEL = 16002;

    private static final int MAX_LABEL = 0xfffff;
    private static final int MIN_LABEL = 16;
    private static final Duration MAX_TIMEOUT = Duration.ofSeconds(60);

    Duration timeout = DEFAULT_TIMEOUT;
    int downCapabilityBit;
    int downTlvType = DEFAULT_DOWN_TLV_TYPE;
    Optional<Inet4Address> source = Optional.empty();
    Optional<Inet4Address> destination = Optional.empty();
    Optional<Inet4Address> hop = Optional.empty();
    int label = DEFAULT_LABEL;
    Optional<Inet4Address> unreachableHop = Optional.empty();
    OptionalInt unreachableLabel = OptionalInt.empty();
    OptionalInt bindingLabel = OptionalInt.empty();
    boolean sbfdExhausted;
    boolean pceInitiates;
    boolean pccRequests;

    /** How long to wait for an answer: 5 s by default, and at most 60 s, which is half our dead timer. */
    public Lab timeout(Duration value) {
        if (value.toMillis() < 1 || value.compareTo(MAX_TIMEOUT) > 0) {
            throw new IllegalArgumentException("the timeout must be between 1 ms and 60 s");
        }
        timeout = value;
        return this;
    }

    /** The provisional code points of the validation draft: by default bit 0 and TLV 65520. */
    public Lab downCodePoints(int capabilityBit, int tlvType) {
        downCapabilityBit = within("the DOWN capability bit", capabilityBit, 0, 16);
        downTlvType = within("the DOWN TLV type", tlvType, 1, 0xffff);
        return this;
    }

    /** The head end of the LSPs: a router in the PCE's topology, or the PCC's own identifier. */
    public Lab source(Inet4Address value) {
        source = Optional.of(value);
        return this;
    }

    /** The tail end of the LSPs: a router that the source can reach. */
    public Lab destination(Inet4Address value) {
        destination = Optional.of(value);
        return this;
    }

    /** The one hop of an RSVP-TE path that the PCC can set up: by default the destination. */
    public Lab hop(Inet4Address value) {
        hop = Optional.of(value);
        return this;
    }

    /** The one label of an SR path that the PCC can set up: by default 16002. */
    public Lab label(int value) {
        label = within("the label", value, MIN_LABEL, MAX_LABEL);
        return this;
    }

    /** An RSVP-TE hop that the PCC cannot resolve. */
    public Lab unreachableHop(Inet4Address value) {
        unreachableHop = Optional.of(value);
        return this;
    }

    /** An SR label that the PCC cannot resolve. */
    public Lab unreachableLabel(int value) {
        unreachableLabel = OptionalInt.of(within("the unreachable label", value, MIN_LABEL, MAX_LABEL));
        return this;
    }

    /** A free binding label of the PCC. The tester puts it in use with one LSP, then asks for it with another. */
    public Lab bindingLabel(int value) {
        bindingLabel = OptionalInt.of(within("the binding label", value, MIN_LABEL, MAX_LABEL));
        return this;
    }

    /** Whether the PCC wants S-BFD on each new LSP and has no resources left for it. */
    public Lab sbfdExhausted(boolean value) {
        sbfdExhausted = value;
        return this;
    }

    /** Whether the PCE is set up to create an LSP on the tester after each synchronisation. */
    public Lab pceInitiates(boolean value) {
        pceInitiates = value;
        return this;
    }

    /** Whether the PCC is set up to request an SR path after each synchronisation. */
    public Lab pccRequests(boolean value) {
        pccRequests = value;
        return this;
    }

    long downCapabilityMask() {
        return 0x80000000L >>> downCapabilityBit;
    }

    private static int within(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(what + " must be between " + min + " and " + max + ", not " + value);
        }
        return value;
    }
}
