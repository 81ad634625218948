package org.leeway.pcep.mdsal.tree;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The values of leaves, in the form in which YANG Tools holds them. */
public final class Values {
    private static final int FRACTION_DIGITS = 6;
    private static final CharMatcher PLAIN = CharMatcher.inRange(' ', '~');
    private static final ClassValue<List<String>> ENUM_NAMES = new ClassValue<>() {
        @Override
        protected List<String> computeValue(final @Nullable Class<?> type) {
            return Stream.of(requireNonNull(type).getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        }
    };

    private Values() {
    }

    /** Returns the YANG name of a constant: {@code NO_PATH} is {@code no-path}. */
    public static String name(final Enum<?> constant) {
        return ENUM_NAMES.get(constant.getDeclaringClass()).get(constant.ordinal());
    }

    /** Returns the constant with a YANG name. */
    public static <E extends Enum<E>> Optional<E> constant(final Class<E> type, final String name) {
        final int ordinal = ENUM_NAMES.get(type).indexOf(name);
        return ordinal < 0 ? Optional.empty() : Optional.of(type.getEnumConstants()[ordinal]);
    }

    /** Returns the canonical form of an address (RFC 5952). */
    public static String address(final InetAddress address) {
        return NetUtil.toAddressString(address);
    }

    public static String time(final Instant instant) {
        return instant.truncatedTo(ChronoUnit.MILLIS).toString();
    }

    public static Decimal64 percent(final double value) {
        return Decimal64.of(FRACTION_DIGITS, Math.round(value * 1e6));
    }

    /** Returns a uint32, or the largest one for more: a router's bounds are floats, and have no such limit. */
    public static Uint32 uint32(final long value) {
        return Uint32.saturatedOf(value);
    }

    /** Returns text that XML, JSON and a terminal all take as text, with anything else as a Unicode escape. */
    public static String text(final String text) {
        if (PLAIN.matchesAllOf(text)) {
            return text;
        }
        final var escaped = new StringBuilder();
        text.codePoints().forEach(point -> escaped.append(isText(point) ? Character.toString(point)
            : "\\u" + HexFormat.of().toHexDigits((char) point)));
        return escaped.toString();
    }

    private static boolean isText(final int point) {
        return !Character.isISOControl(point) && Character.getType(point) != Character.SURROGATE
            && point != 0xFFFE && point != 0xFFFF;
    }
}
