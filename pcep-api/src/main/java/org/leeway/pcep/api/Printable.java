package org.leeway.pcep.api;

import java.util.HexFormat;

/** Makes text from a router or a user safe to write to a log or a terminal. */
public final class Printable {
    private Printable() {
    }

    /** Returns the text with each control character, line break and invisible mark written as a Unicode escape. */
    public static String of(final String text) {
        if (text.codePoints().noneMatch(Printable::unsafe)) {
            return text;
        }
        final var result = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (unsafe(point)) {
                for (char unit : Character.toChars(point)) {
                    result.append("\\u").append(HexFormat.of().toHexDigits(unit));
                }
            } else {
                result.appendCodePoint(point);
            }
        });
        return result.toString();
    }

    private static boolean unsafe(final int point) {
        final int type = Character.getType(point);
        return type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE
            || type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR;
    }
}
