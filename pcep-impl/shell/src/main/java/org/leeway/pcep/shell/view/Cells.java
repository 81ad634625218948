package org.leeway.pcep.shell.view;

import com.google.common.net.InetAddresses;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Units;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintValue;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Bandwidth;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Delay;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DelayVariation;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Loss;

/** Values of the model as words. What is absent is empty. */
final class Cells {
    /** Sorts addresses as numbers, IPv4 first. */
    static final Comparator<IpAddressNoZone> BY_ADDRESS = Comparator.comparing(
        address -> InetAddresses.forString(address.stringValue()).getAddress(),
        Comparator.<byte[]>comparingInt(bytes -> bytes.length).thenComparing(Arrays::compareUnsigned));

    private Cells() {
    }

    static <T> String of(final @Nullable T value, final Function<T, ?> part) {
        return value == null ? "" : String.valueOf(part.apply(value));
    }

    static String of(final @Nullable Object value) {
        return Objects.toString(value, "");
    }

    static <T> Stream<T> stream(final @Nullable Collection<T> values) {
        return values == null ? Stream.empty() : values.stream();
    }

    static boolean is(final @Nullable Boolean value) {
        return Boolean.TRUE.equals(value);
    }

    static String when(final @Nullable Boolean condition, final String word) {
        return is(condition) ? word : "";
    }

    static String labelled(final String label, final String value) {
        return value.isEmpty() ? "" : label + " " + value;
    }

    /** Joins the parts that are not empty. */
    static String list(final Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    static String list(final String... parts) {
        return list(Stream.of(parts));
    }

    static String time(final @Nullable DateAndTime time) {
        return of(time, value -> Instant.parse(value.getValue()).truncatedTo(ChronoUnit.SECONDS));
    }

    static String count(final long number, final String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Writes a number in the unit of a constraint, as one would type it. */
    static String amount(final ConstraintKind kind, final @Nullable Object number) {
        return of(number, value -> {
            final var amount = new BigDecimal(value instanceof ConstraintValue union ? union.stringValue()
                : value.toString());
            return switch (kind) {
                case Bandwidth -> Units.BITS_PER_SECOND.format(amount);
                case Delay, DelayVariation -> Units.MICROSECONDS.format(amount);
                case Loss -> Units.PERCENT.format(amount);
                default -> amount.toPlainString();
            };
        });
    }
}
