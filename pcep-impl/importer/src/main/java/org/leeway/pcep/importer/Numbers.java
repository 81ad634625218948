package org.leeway.pcep.importer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.importer.ImportOptions.DecimalMark;

/** Reads one file's numbers, with their units, into the model's units and ranges. */
final class Numbers {
    private static final int MAX_LENGTH = 64;
    /** No link is this slow, so a smaller bare number was meant in another unit. */
    private static final BigDecimal LEAST_BARE_BANDWIDTH = BigDecimal.valueOf(1_000_000);

    private static final Pattern NUMBER =
        Pattern.compile("([-+]?)([.,]?\\d(?:[\\d.,' ]*\\d)?)([eE][-+]?\\d{1,3})?(.*)");
    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,15}");
    private static final Pattern WITH_POINT = Pattern.compile("\\d*\\.?\\d+|[1-9]\\d{0,2}([,' ]\\d{3})+(\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("\\d*,?\\d+|[1-9]\\d{0,2}([.' ]\\d{3})+(,\\d+)?");

    private final Assumptions assumptions;
    private final @Nullable DecimalMark mark;
    private final boolean modelUnits;

    private Numbers(Assumptions assumptions, @Nullable DecimalMark mark, boolean modelUnits) {
        this.assumptions = assumptions;
        this.mark = mark;
        this.modelUnits = modelUnits;
    }

    /** For a format that fixes its units, so that a bare number is beyond doubt. */
    static Numbers inModelUnits() {
        return new Numbers(new Assumptions(), DecimalMark.POINT, true);
    }

    /** For what people type. Without a known mark, a number such as 1,200 that reads two ways is refused. */
    static Numbers typed(Assumptions assumptions, @Nullable DecimalMark mark) {
        return new Numbers(assumptions, mark, false);
    }

    /** The decimal mark that these values give away, or null if they show both or neither. */
    static @Nullable DecimalMark markOf(Stream<Value> values) {
        final var marks = values.map(Numbers::plain).filter(text -> text.length() <= MAX_LENGTH)
            .map(NUMBER::matcher).filter(matcher -> matcher.matches()).map(matcher -> matcher.group(2))
            .filter(digits -> WITH_POINT.matcher(digits).matches() != WITH_COMMA.matcher(digits).matches())
            .map(digits -> WITH_POINT.matcher(digits).matches() ? DecimalMark.POINT : DecimalMark.COMMA)
            .distinct().toList();
        return marks.size() == 1 ? marks.get(0) : null;
    }

    long whole(Value value, Quantity quantity) throws ImportException {
        return read(value, quantity, "").longValueExact();
    }

    /** Reads a value whose heading may have named a unit. A unit beside the number goes first. */
    BigDecimal read(Value value, Quantity quantity, String headingUnit) throws ImportException {
        final var text = plain(value);
        if (quantity == Quantity.UINT32 && HEX.matcher(text).matches()) {
            return fit(value, quantity, BigDecimal.valueOf(Long.decode(text)));
        }
        final var parts = NUMBER.matcher(text);
        if (text.length() > MAX_LENGTH || !parts.matches()) {
            throw value.refused("is not a number; write one, or leave the value out");
        }
        final var exponent = parts.group(3);
        final var number = new BigDecimal(parts.group(1) + digits(value, parts.group(2))
            + (exponent == null ? "" : exponent));
        final var unit = parts.group(4).isEmpty() ? headingUnit : parts.group(4).strip();
        if (unit.isEmpty()) {
            checkBare(value, quantity, number);
            return fit(value, quantity, number);
        }
        final var factor = quantity.factor(unit);
        if (factor == null) {
            throw value.refused(quantity.unknownUnit(unit));
        }
        return fit(value, quantity, number.multiply(factor));
    }

    /** Folds full-width digits, no-break spaces and the typographic minus into ASCII. */
    private static String plain(Value value) {
        return Normalizer.normalize(value.trimmed(), Normalizer.Form.NFKC).replace('−', '-');
    }

    private String digits(Value value, String written) throws ImportException {
        final var byPoint = WITH_POINT.matcher(written).matches() ? written.replaceAll("[,' ]", "") : null;
        final var byComma = WITH_COMMA.matcher(written).matches()
            ? written.replaceAll("[.' ]", "").replace(',', '.') : null;
        if (byPoint == null) {
            if (byComma == null) {
                throw value.refused("is not a number; check its points, commas and spaces");
            }
            return byComma;
        }
        if (byComma == null || byComma.equals(byPoint) || mark == DecimalMark.POINT) {
            return byPoint;
        }
        if (mark == DecimalMark.COMMA) {
            return byComma;
        }
        throw value.refused("is " + byPoint + " with a decimal point and " + byComma + " with a decimal comma; "
            + (value.line() == 0 ? "write it in a smaller unit" : "say which with --decimal-mark point or comma"));
    }

    private void checkBare(Value value, Quantity quantity, BigDecimal number) throws ImportException {
        if (modelUnits || quantity.unit.isEmpty() || number.signum() <= 0) {
            return;
        }
        if (quantity == Quantity.BANDWIDTH && number.compareTo(LEAST_BARE_BANDWIDTH) < 0) {
            throw value.refused("needs a unit, as in 10G, or in a heading such as \"bandwidth (Gbit/s)\"");
        }
        if (quantity == Quantity.TIME && (hasFraction(number) || value.line() == 0)) {
            throw value.refused("needs a unit, as in 1.5ms, or in a heading such as \"delay (ms)\"");
        }
        assumptions.note(ImportException.quote(value.label()) + " has no unit: read as " + quantity.unit);
    }

    private static BigDecimal fit(Value value, Quantity quantity, BigDecimal number) throws ImportException {
        if (number.compareTo(quantity.min) < 0 || number.compareTo(quantity.max) > 0) {
            throw value.refused(("is outside the range " + quantity.min + " to " + quantity.max + " " + quantity.unit)
                .strip());
        }
        if (quantity.unit.isEmpty() && quantity.fractionDigits == 0 && hasFraction(number)) {
            throw value.refused("must be a whole number");
        }
        return number.setScale(quantity.fractionDigits, RoundingMode.HALF_UP);
    }

    private static boolean hasFraction(BigDecimal number) {
        return number.stripTrailingZeros().scale() > 0;
    }
}
