package org.leeway.pcep.api;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units in which people write amounts, as in {@code 10G} or {@code 12ms}. Each constant names its base unit. */
public enum Units {
    /** A data rate. */
    BITS_PER_SECOND("a rate such as 100M or 10G", false,
        List.of(rate(1, ""), rate(1e3, "k"), rate(1e6, "M"), rate(1e9, "G"), rate(1e12, "T"))),
    /** A delay, or its variation. */
    MICROSECONDS("a delay such as 800us or 12ms", false, List.of(unit(0.001, "ns nsec"),
        unit(1, "us usec μs μsec microseconds"), unit(1e3, "ms msec milliseconds"), unit(1e6, "s sec seconds"))),
    /** A share of packets. */
    PERCENT("a percentage such as 0.1%", true, List.of(unit(1, "% pct percent"))),
    /** A time to wait. */
    SECONDS("a time such as 50ms, 30s or 5min", true,
        List.of(unit(0.001, "ms"), unit(1, "s"), unit(60, "min"), unit(3600, "h")));

    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,19}(?:\\.\\d{1,12})?|\\.\\d{1,12})(\\D*)");
    /** A capital B in "GB", "GB/s" or "GBps" may mean bytes, so it is not taken for bits. */
    private static final Pattern BYTES = Pattern.compile("[kKMGT]?B(/s|ps)?");

    private final String example;
    private final boolean unitOptional;
    private final List<Unit> units;

    Units(final String example, final boolean unitOptional, final List<Unit> units) {
        this.example = example;
        this.unitOptional = unitOptional;
        this.units = units;
    }

    /** Returns what turns a number in the written unit into the base unit, if it is one of these units. */
    public Optional<BigDecimal> factor(final String written) {
        final var plain = Normalizer.normalize(written, Normalizer.Form.NFKC).strip();
        return BYTES.matcher(plain).matches() ? Optional.empty() : units.stream()
            .filter(unit -> unit.spellings().stream().anyMatch(plain::equalsIgnoreCase))
            .map(Unit::factor).findFirst();
    }

    /**
     * Reads an amount, and returns it in the base unit. A rate or a delay other than 0 needs its unit, because whoever
     * types 12 seldom means 12 microseconds.
     *
     * @throws IllegalArgumentException with a sentence that says what would do
     */
    public BigDecimal parse(final String text) {
        final var parts = AMOUNT.matcher(text.strip());
        if (!parts.matches()) {
            throw refusal(text);
        }
        final var number = new BigDecimal(parts.group(1));
        final var amount = parts.group(2).isEmpty() && (unitOptional || number.signum() == 0) ? number
            : number.multiply(factor(parts.group(2)).orElseThrow(() -> refusal(text)));
        if (this == PERCENT && amount.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw refusal(text);
        }
        return amount;
    }

    /** Writes an amount that is in the base unit, without rounding, in the largest decimal unit that it fills. */
    public String format(final BigDecimal amount) {
        final var least = amount.max(BigDecimal.ONE);
        final var unit = units.stream()
            .filter(each -> each.factor().precision() == 1 && each.factor().unscaledValue().intValue() == 1
                && each.factor().compareTo(least) <= 0)
            .reduce((smaller, larger) -> larger).orElseThrow();
        return amount.movePointRight(unit.factor().scale()).stripTrailingZeros().toPlainString()
            + unit.spellings().get(0);
    }

    private IllegalArgumentException refusal(final String text) {
        return new IllegalArgumentException("'" + Printable.of(text) + "' is not " + example);
    }

    private static Unit unit(final double factor, final String spellings) {
        return new Unit(BigDecimal.valueOf(factor).stripTrailingZeros(), List.of(spellings.split(" ")));
    }

    private static Unit rate(final double factor, final String prefix) {
        return unit(factor, (prefix + " #bps #b #bit #b/s #bit/s #bits/s".replace("#", prefix)).strip());
    }

    /** The first spelling is the one that is written. */
    private record Unit(BigDecimal factor, List<String> spellings) {
    }
}
