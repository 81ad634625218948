package org.leeway.pcep.conformance;

import java.util.EnumSet;
import java.util.Locale;
import java.util.stream.Collectors;

/** Reads the words of a case file that stand for constants. */
final class Keywords {
    private Keywords() {
    }

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> E parse(Class<E> type, String word) {
        final var constants = EnumSet.allOf(type);
        return constants.stream().filter(constant -> of(constant).equals(word)).findFirst()
            .orElseThrow(() -> new IllegalArgumentException("'" + word + "' is not one of "
                + constants.stream().map(Keywords::of).collect(Collectors.joining(", "))));
    }
}
