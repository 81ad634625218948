package org.leeway.pcep.cli.pcc;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.Units;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.tlv.PathSetupType;

/** Reads values as people type them. A bad one is an {@link IllegalArgumentException} that says what would do. */
final class Words {
    private static final Duration LONGEST_WAIT = Duration.ofDays(36_500);

    private Words() {
    }

    static List<String> split(String line) {
        return line.isBlank() ? List.of() : List.of(line.strip().split("\\s+"));
    }

    static Stream<String> items(String list) {
        return Stream.of(list.split(",", -1));
    }

    static long number(String text, long max) {
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) > max) {
            throw bad(text, "a number from 0 to " + max);
        }
        return Long.parseLong(text);
    }

    static int label(String text) {
        return (int) number(text, Binding.Specified.MAX_LABEL);
    }

    static int mask(String text) {
        if (!text.matches("0x\\p{XDigit}{1,8}")) {
            throw bad(text, "a mask such as 0x1f");
        }
        return Integer.parseUnsignedInt(text.substring(2), 16);
    }

    static Duration duration(String text) {
        return "never".equals(text) ? LONGEST_WAIT : Duration.ofMillis(
            Units.SECONDS.parse(text).min(BigDecimal.valueOf(LONGEST_WAIT.toSeconds())).movePointRight(3).longValue());
    }

    /** Reads the constant whose name is the text, in lower case and with hyphens. */
    static <E extends Enum<E>> E constant(Class<E> type, String text) {
        var all = List.of(type.getEnumConstants());
        return all.stream().filter(constant -> of(constant).equals(text)).findFirst().orElseThrow(() ->
            bad(text, "one of " + all.stream().map(Words::of).collect(Collectors.joining(", "))));
    }

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String of(PathSetupType type) {
        return type.toString().toLowerCase(Locale.ROOT);
    }

    static PathSetupType setupType(String text) {
        return Stream.of(PathSetupType.SR_MPLS, PathSetupType.RSVP_TE).filter(type -> of(type).equals(text)).findFirst()
            .orElseThrow(() -> bad(text, "sr-mpls or rsvp-te"));
    }

    static IllegalArgumentException bad(String text, String wanted) {
        return new IllegalArgumentException("'" + Printable.of(text) + "' is not " + wanted);
    }
}
