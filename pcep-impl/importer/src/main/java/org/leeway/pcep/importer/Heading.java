package org.leeway.pcep.importer;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a column's or an attribute's name means.
 *
 * @param unit as in "Delay (ms)", "delay_ms" or "delayMs"; empty if none is named
 */
record Heading(Field field, String unit) {
    private static final int MAX_LENGTH = 64;
    private static final Pattern BRACKETED = Pattern.compile("(.+?)[(\\[](?i:in )?(.+)[)\\]]");
    private static final Pattern SUFFIXED =
        Pattern.compile("(.+?)(?i:[ _-]in)?(?:[ _,/-]+|(?=%)|(?<=\\p{Ll})(?=\\p{Lu}))(%|\\p{L}+(?:/[sS])?)");

    /** The field of a name that {@link #of} accepts, else null. */
    static @Nullable Field fieldOf(String name) {
        try {
            final var heading = of(new Value("", name, 0));
            return heading == null ? null : heading.field;
        } catch (ImportException e) {
            return null;
        }
    }

    /** Null for a name that means nothing here. A known name with a wrong unit is refused. */
    static @Nullable Heading of(Value name) throws ImportException {
        final var text = Normalizer.normalize(name.trimmed(), Normalizer.Form.NFKC).replaceAll("\\s+", " ");
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        final var bracketed = BRACKETED.matcher(text);
        final var parts = bracketed.matches() ? bracketed : SUFFIXED.matcher(text);
        final var field = parts.matches() ? Field.spelled(parts.group(1)) : null;
        final var quantity = field == null ? null : field.quantity;
        if (field != null && quantity != null) {
            final var unit = parts.group(2);
            if (quantity.factor(unit) != null) {
                return new Heading(field, unit);
            }
            if (parts == bracketed && Field.spelled(text) == null) {
                throw name.refused(quantity.unknownUnit(unit));
            }
        }
        final var whole = Field.spelled(text);
        return whole == null ? null : new Heading(whole, "");
    }
}
