package org.leeway.pcep.shell.client;

import com.google.common.net.InetAddresses;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Units;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4AddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6AddressNoZone;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Microseconds;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Name;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Percent;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Reads typed words as values of the model. A bad one is an {@link IllegalArgumentException} with one sentence. */
public final class Typed {
    public static final long MAX_UINT32 = 0xFFFF_FFFFL;

    private static final int MAX_NAME = 255;

    private Typed() {
    }

    /** Reads the value of an option, and names the option if it is bad. */
    public static <T> Optional<T> option(final String option, final @Nullable String text,
            final Function<String, T> reader) {
        try {
            return Optional.ofNullable(text).map(reader);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
        }
    }

    /** Reads an option that may be repeated. */
    public static <T> List<T> each(final String option, final @Nullable List<String> texts,
            final Function<String, T> reader) {
        return texts == null ? List.of()
            : texts.stream().map(text -> option(option, text, reader).orElseThrow()).distinct().toList();
    }

    public static long number(final String text, final long min, final long max) {
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) < min || Long.parseLong(text) > max) {
            throw new IllegalArgumentException("'" + text + "' is not a number from " + min + " to " + max);
        }
        return Long.parseLong(text);
    }

    public static Uint32 uint32(final String text) {
        return Uint32.valueOf(number(text, 0, MAX_UINT32));
    }

    /** Reads 32 bits, in hexadecimal or decimal. */
    public static Uint32 mask(final String text) {
        if (text.matches("0x\\p{XDigit}{1,8}")) {
            return Uint32.valueOf(text.substring(2), 16);
        }
        if (!text.matches("\\d+")) {
            throw new IllegalArgumentException("'" + text + "' is not a mask of 32 bits such as 0x1f");
        }
        return uint32(text);
    }

    /** Reads an amount that the model holds as a whole number of the base unit. */
    public static long whole(final String text, final Units units, final long max) {
        final var amount = units.parse(text);
        if (amount.compareTo(BigDecimal.valueOf(max)) > 0 || amount.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException("'" + text + "' must be a multiple of " + units.format(BigDecimal.ONE)
                + ", up to " + units.format(BigDecimal.valueOf(max)));
        }
        return amount.longValue();
    }

    public static Microseconds delay(final String text) {
        return new Microseconds(Uint32.valueOf(whole(text, Units.MICROSECONDS, MAX_UINT32)));
    }

    public static Percent percent(final String text) {
        final var millionths = Units.PERCENT.parse(text).movePointRight(6).stripTrailingZeros();
        if (millionths.scale() > 0) {
            throw new IllegalArgumentException("'" + text + "' has more than 6 decimals");
        }
        return new Percent(Decimal64.of(6, millionths.longValue()));
    }

    public static Name name(final String text) {
        if (text.isEmpty() || text.codePointCount(0, text.length()) > MAX_NAME) {
            throw new IllegalArgumentException("a name has 1 to " + MAX_NAME + " characters");
        }
        return new Name(text);
    }

    /** Reads the constant of a YANG enumeration by its name. */
    public static <E extends Enum<E> & EnumTypeObject> E constant(final Class<E> type, final String text) {
        final var all = List.of(type.getEnumConstants());
        final var names = all.stream().map(constant -> constant.getName()).toList();
        return all.get(names.indexOf(oneOf(names, text)));
    }

    public static String oneOf(final List<String> words, final String text) {
        if (!words.contains(text)) {
            throw new IllegalArgumentException("'" + text + "' is not one of " + String.join(", ", words));
        }
        return text;
    }

    /** Reads an IP address into its canonical form, which the keys of the state have. It looks up no host name. */
    public static Optional<IpAddressNoZone> address(final String text) {
        if (!text.matches("[\\p{XDigit}:.]+") || !InetAddresses.isInetAddress(text)) {
            return Optional.empty();
        }
        final var canonical = InetAddresses.toAddrString(InetAddresses.forString(text));
        return Optional.of(canonical.contains(":") ? new IpAddressNoZone(new Ipv6AddressNoZone(canonical))
            : new IpAddressNoZone(new Ipv4AddressNoZone(canonical)));
    }
}
