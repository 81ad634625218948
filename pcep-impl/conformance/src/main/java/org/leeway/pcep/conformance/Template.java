package org.leeway.pcep.conformance;

import java.util.function.UnaryOperator;

/**
 * Bytes to send, as hexadecimal digits and placeholders.
 *
 * @param text the digits and placeholders, without spaces
 * @param set the flags to set in the object header with which it starts
 * @param clear the flags to clear there
 */
record Template(String text, int set, int clear) {
    /** The length of an object whose size is only known at run time. */
    private static final String LENGTH = "{length}";
    private static final int HEADER_DIGITS = 8;

    static Template of(String digits) {
        final var template = new Template(digits.replaceAll("\\s", ""), 0, 0);
        if (!template.sample().matches("[0-9a-f]*") || template.sample().length() % 2 != 0) {
            throw new IllegalArgumentException("'" + digits + "' is not whole bytes in lower-case hexadecimal");
        }
        return template;
    }

    /** This object with one flag changed: {@code P=0}, {@code P=1} or {@code I=1}. */
    Template with(String flag) {
        if (sample().length() < HEADER_DIGITS) {
            throw new IllegalArgumentException(flag + " needs bytes that start with an object header");
        }
        return switch (flag) {
            case "P=0" -> new Template(text, set, clear | WireObject.PROCESSING_RULE);
            case "P=1" -> new Template(text, set | WireObject.PROCESSING_RULE, clear);
            case "I=1" -> new Template(text, set | WireObject.IGNORE, clear);
            default -> throw new IllegalArgumentException("'" + flag + "' is not one of P=0, P=1, I=1");
        };
    }

    /** The bytes with zeros for the placeholders, for checking lengths before any run. */
    String sample() {
        return render(digits -> Placeholder.SYNTAX.matcher(digits)
            .replaceAll(match -> "0".repeat(Placeholder.named(match.group(2)).digits)));
    }

    String render(UnaryOperator<String> fill) {
        final var filled = fill.apply(text.replace(LENGTH, "????"));
        final var hex = filled.replace("????", "%04x".formatted(filled.length() / 2));
        return set == 0 && clear == 0 ? hex : hex.substring(0, 3)
            + Character.forDigit((Character.digit(hex.charAt(3), 16) | set) & ~clear, 16) + hex.substring(4);
    }
}
