package org.leeway.pcep.importer;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Units;

/** A kind of number: the units that people write for it, and the range and precision that leeway-ted gives it. */
enum Quantity {
    BANDWIDTH("bit/s", 0, Long.MAX_VALUE, 0, "bit/s, k, M, G or T, as in 10G or 2.5 Gbit/s",
        Units.BITS_PER_SECOND::factor),
    TIME("microseconds", 0, 0xFFFF_FFFFL, 0, "us, ms or s", Units.MICROSECONDS::factor),
    PERCENT("percent", 0, 100, 6, "%", Units.PERCENT::factor),
    LENGTH("km", 0, 1_000_000, 6, "km, m or mi", units("1 km", "0.001 m", "1.609344 mi miles")),
    LATITUDE("", -90, 90, 6, "", degrees()),
    LONGITUDE("", -180, 180, 6, "", degrees()),
    SID("", 16, 1_048_575, 0, "", units()),
    UINT32("", 0, 0xFFFF_FFFFL, 0, "", units());

    /** The model's unit, or empty where nobody could mean another. */
    final String unit;
    final BigDecimal min;
    final BigDecimal max;
    final int fractionDigits;

    private final String hint;
    private final Factors factors;

    Quantity(String unit, long min, long max, int fractionDigits, String hint, Factors factors) {
        this.unit = unit;
        this.min = BigDecimal.valueOf(min);
        this.max = BigDecimal.valueOf(max);
        this.fractionDigits = fractionDigits;
        this.hint = hint;
        this.factors = factors;
    }

    /** What turns a number in the written unit into the model's, or null if it is no unit of this quantity. */
    @Nullable BigDecimal factor(String written) {
        return factors.of(written).orElse(null);
    }

    String unknownUnit(String written) {
        return "has the unit " + ImportException.quote(written) + "; " + (hint.isEmpty() ? "remove it" : "use " + hint);
    }

    /** Each row is a factor and then its spellings. */
    private static Factors units(String... rows) {
        final var factors = new HashMap<String, BigDecimal>();
        for (var row : rows) {
            final var words = List.of(row.split(" "));
            words.subList(1, words.size()).forEach(word -> factors.put(word, new BigDecimal(words.get(0))));
        }
        return written -> Optional.ofNullable(
            factors.get(Normalizer.normalize(written, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT)));
    }

    private static Factors degrees() {
        return units("1 ° deg degrees");
    }

    private interface Factors {
        Optional<BigDecimal> of(String unit);
    }
}
