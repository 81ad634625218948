package org.leeway.pcep.importer;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** A kind of number: the units that people write for it, and the range and precision that leeway-ted gives it. */
enum Quantity {
    BANDWIDTH("bit/s", 0, Long.MAX_VALUE, 0, "bit/s, k, M, G or T, as in 10G or 2.5 Gbit/s", rates()),
    TIME("microseconds", 0, 0xFFFF_FFFFL, 0, "us, ms or s",
        units("0.001 ns nsec", "1 us usec μs μsec microseconds", "1000 ms msec milliseconds",
            "1000000 s sec seconds")),
    PERCENT("percent", 0, 100, 6, "%", units("1 % pct percent")),
    LENGTH("km", 0, 1_000_000, 6, "km, m or mi", units("1 km", "0.001 m", "1.609344 mi miles")),
    LATITUDE("", -90, 90, 6, "", degrees()),
    LONGITUDE("", -180, 180, 6, "", degrees()),
    SID("", 16, 1_048_575, 0, "", Map.of()),
    UINT32("", 0, 0xFFFF_FFFFL, 0, "", Map.of());

    /** A capital B in "GB", "GB/s" or "GBps" may mean bytes, so it is not taken for bits. */
    private static final Pattern BYTES = Pattern.compile("[kKMGT]?B(/s|ps)?");

    /** The model's unit, or empty where nobody could mean another. */
    final String unit;
    final BigDecimal min;
    final BigDecimal max;
    final int fractionDigits;

    private final String hint;
    private final Map<String, BigDecimal> factors;

    Quantity(String unit, long min, long max, int fractionDigits, String hint, Map<String, BigDecimal> factors) {
        this.unit = unit;
        this.min = BigDecimal.valueOf(min);
        this.max = BigDecimal.valueOf(max);
        this.fractionDigits = fractionDigits;
        this.hint = hint;
        this.factors = factors;
    }

    /** What turns a number in the written unit into the model's, or null if it is no unit of this quantity. */
    @Nullable BigDecimal factor(String written) {
        final var plain = Normalizer.normalize(written, Normalizer.Form.NFKC).strip();
        return BYTES.matcher(plain).matches() ? null : factors.get(plain.toLowerCase(Locale.ROOT));
    }

    String unknownUnit(String written) {
        return "has the unit " + ImportException.quote(written) + "; " + (hint.isEmpty() ? "remove it" : "use " + hint);
    }

    /** Each row is a factor and then its spellings. */
    private static Map<String, BigDecimal> units(String... rows) {
        final var factors = new HashMap<String, BigDecimal>();
        for (var row : rows) {
            final var words = List.of(row.split(" "));
            words.subList(1, words.size()).forEach(word -> factors.put(word, new BigDecimal(words.get(0))));
        }
        return factors;
    }

    private static Map<String, BigDecimal> degrees() {
        return units("1 ° deg degrees");
    }

    private static Map<String, BigDecimal> rates() {
        final var factors = new HashMap<String, BigDecimal>();
        var factor = BigDecimal.ONE;
        for (var prefix : List.of("", "k", "m", "g", "t")) {
            for (var suffix : List.of("", "b", "bit", "bps", "b/s", "bit/s", "bits/s")) {
                factors.put(prefix + suffix, factor);
            }
            factor = factor.movePointRight(3);
        }
        factors.remove("");
        return factors;
    }
}
