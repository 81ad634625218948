package org.leeway.pcep.conformance;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.IntSupplier;

/** The values of the placeholders during one session. */
final class Values {
    /** Starts the name of each LSP of the tester, which touches no other. */
    static final String NAME_PREFIX = hex("lwtest");

    private static final int DEFAULT_SOURCE = 0xc0000201;
    private static final int DEFAULT_DESTINATION = 0xc0000202;

    private final Map<Placeholder, String> values = new EnumMap<>(Placeholder.class);
    private final Lab lab;
    private final int destination;
    private final IntSupplier serial;

    Values(Script script, Offer offer, Role role, InetAddress peer, Lab lab, IntSupplier serial) {
        this.lab = lab;
        this.serial = serial;
        destination = lab.destination.map(Values::bits).orElse(DEFAULT_DESTINATION);
        set(Placeholder.DESTINATION, destination);
        set(Placeholder.SOURCE, lab.source.map(Values::bits)
            .orElse(role == Role.PCC && peer instanceof Inet4Address own ? bits(own) : DEFAULT_SOURCE));
        set(Placeholder.P, script.relax() && offer.sets(Offer.RELAX) ? WireObject.PROCESSING_RULE : 0);
        set(Placeholder.CAPABILITIES, Offer.UPDATE | Offer.INITIATE | (script.relax() ? Offer.RELAX : 0)
            | (script.down() ? lab.downCapabilityMask() : 0));
        set(Placeholder.MSD, role == Role.PCC ? 0x0100 : 0x000a);
        set(Placeholder.DOWN_TLV, lab.downTlvType);
        set(Placeholder.BINDING_LABEL, lab.bindingLabel.orElse(0));
        use(script.setupTypeFor(offer));
    }

    void use(SetupType type) {
        set(Placeholder.PST, type.ordinal());
        if (type == SetupType.SR) {
            set(Placeholder.HOP, labelHop(lab.label));
            set(Placeholder.UNREACHABLE_HOP, labelHop(lab.unreachableLabel.orElse(0)));
        } else {
            set(Placeholder.HOP, addressHop(lab.hop.map(Values::bits).orElse(destination)));
            set(Placeholder.UNREACHABLE_HOP, addressHop(lab.unreachableHop.map(Values::bits).orElse(0)));
        }
    }

    void set(Placeholder placeholder, long value) {
        values.put(placeholder, placeholder.format(value));
        if (placeholder == Placeholder.PLSP_ID) {
            set(Placeholder.TUNNEL_ID, value);
        }
    }

    void learnName(Octets name) {
        values.put(Placeholder.NAME_TLV, "0011%04x%s%s".formatted(name.size(), name.hex(),
            "00".repeat(Octets.padded(name.size()) - name.size())));
    }

    /** Replaces the placeholders in {@code text}, from left to right. One that was never set is zero. */
    String fill(String text) {
        return Placeholder.SYNTAX.matcher(text).replaceAll(match -> {
            final var placeholder = Placeholder.named(match.group(2));
            if (match.group(1) != null) {
                advance(placeholder);
            }
            return get(placeholder);
        });
    }

    private String get(Placeholder placeholder) {
        return values.getOrDefault(placeholder, "0".repeat(placeholder.digits));
    }

    private void advance(Placeholder placeholder) {
        if (placeholder == Placeholder.NAME) {
            values.put(placeholder, NAME_PREFIX + hex(HexFormat.of().toHexDigits(serial.getAsInt(), 6)));
        } else {
            set(placeholder, Long.parseLong(get(placeholder), 16) + 1);
        }
    }

    // RFC 8664 section 4.3.1: type 36, length 8, no NAI (F), an MPLS label (M)
    private static long labelHop(int label) {
        return 0x2408_0009_00000000L | (long) label << 12;
    }

    // RFC 3209 section 4.3.3.1: type 1, length 8, the address, prefix length 32
    private static long addressHop(int address) {
        return 0x0108_00000000_2000L | Integer.toUnsignedLong(address) << 16;
    }

    private static int bits(Inet4Address address) {
        return ByteBuffer.wrap(address.getAddress()).getInt();
    }

    private static String hex(String text) {
        return Octets.of(text.getBytes(StandardCharsets.US_ASCII)).hex();
    }
}
