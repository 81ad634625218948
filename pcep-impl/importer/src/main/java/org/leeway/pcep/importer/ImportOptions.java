package org.leeway.pcep.importer;

import java.nio.charset.Charset;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a user can say about a file. Whatever is null is worked out from the content.
 *
 * @param format the kind of file
 * @param encoding the encoding of a file that has no byte-order mark
 * @param decimalMark what sets off the fraction in a table's numbers
 * @param rows what a table's row stands for
 * @param defaults what fills the gaps of a file that does not come from a router, or null to leave them
 */
public record ImportOptions(@Nullable Format format, @Nullable Charset encoding, @Nullable DecimalMark decimalMark,
        @Nullable Rows rows, @Nullable Defaults defaults) {
    /** Works everything out from the content, and fills gaps with the standard defaults. */
    public static final ImportOptions STANDARD = new ImportOptions(null, null, null, null, Defaults.STANDARD);

    /** What sets off the fraction of a number. The other of the two may group thousands. */
    public enum DecimalMark {
        POINT, COMMA;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a row of a link list stands for. */
    public enum Rows {
        ONE_WAY, TWO_WAY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
