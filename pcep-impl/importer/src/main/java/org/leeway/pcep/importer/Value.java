package org.leeway.pcep.importer;

import com.google.common.base.CharMatcher;
import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/**
 * One value as the file spells it, with its place.
 *
 * @param label the column, member or attribute that holds it
 * @param line counted from 1, or 0 for a command-line option
 */
record Value(String label, String text, int line) {
    static final int MAX_NAME_LENGTH = 255;

    private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.anyOf("\u200B\uFEFF"));
    private static final Set<String> ABSENT = Set.of("", "-", "n/a", "na", "null", "none");

    static Value option(String name, String text) {
        return new Value(name, text, 0);
    }

    /** The text without the padding, visible or not, that spreadsheets and web pages leave around it. */
    String trimmed() {
        return PADDING.trimFrom(text);
    }

    /** Whether this is one of the ways to write "no value". */
    boolean isAbsent() {
        return ABSENT.contains(trimmed().toLowerCase(Locale.ROOT));
    }

    /** As a name that a person typed: trimmed, and with its accents composed whichever system saved them. */
    String name() throws ImportException {
        return new Value(label, Normalizer.normalize(trimmed(), Normalizer.Form.NFC), line).exactName();
    }

    String exactName() throws ImportException {
        if (text.isEmpty() || text.length() > MAX_NAME_LENGTH) {
            throw refused("is no name: a name has 1 to " + MAX_NAME_LENGTH + " characters");
        }
        if (text.codePoints().anyMatch(point -> Character.isISOControl(point)
                || Character.getType(point) == Character.SURROGATE)) {
            throw refused("holds a control character; remove it");
        }
        return text;
    }

    InetAddress address() throws ImportException {
        if (!isAddress(trimmed())) {
            throw refused("is not an IP address; write it like 192.0.2.1 or 2001:db8::1, with no prefix length");
        }
        return InetAddresses.forString(trimmed());
    }

    /** An address with a zone would name an interface of this machine, so it does not count. */
    static boolean isAddress(String text) {
        return text.indexOf('%') < 0 && InetAddresses.isInetAddress(text);
    }

    boolean truth() throws ImportException {
        return switch (trimmed().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "up", "1" -> true;
            case "false", "no", "down", "0" -> false;
            default -> throw refused("is neither true nor false");
        };
    }

    ImportException refused(String problem) {
        final var message = label + " " + ImportException.quote(text) + " " + problem;
        return line == 0 ? new ImportException(message) : new ImportException(line, message);
    }
}
