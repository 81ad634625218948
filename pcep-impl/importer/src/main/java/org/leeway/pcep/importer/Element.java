package org.leeway.pcep.importer;

import java.math.BigDecimal;
import java.net.InetAddress;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;

/** A node or a link while it is being read. Its numbers are in the model's units. */
abstract sealed class Element permits DraftNode, DraftLink {
    final int line;
    final Map<Field, BigDecimal> numbers = new EnumMap<>(Field.class);
    final Map<Field, InetAddress> addresses = new EnumMap<>(Field.class);

    Element(int line) {
        this.line = line;
    }

    /** Reads a value into its field. A field can be set again only to the same. */
    void set(Heading heading, Value value, Numbers reader) throws ImportException {
        final var field = heading.field();
        final var quantity = field.quantity;
        if (quantity == null) {
            setOnce(addresses, field, value.address(), value);
        } else {
            setOnce(numbers, field, reader.read(value, quantity, heading.unit()), value);
        }
    }

    /** Reads a value, if there is one, that is in the model's unit. */
    final void setIfPresent(Field field, @Nullable Value value) throws ImportException {
        if (value != null) {
            set(new Heading(field, ""), value, Numbers.inModelUnits());
        }
    }

    final void put(Field field, long number) {
        numbers.put(field, BigDecimal.valueOf(number));
    }

    final boolean has(Field field) {
        return numbers.containsKey(field) || addresses.containsKey(field);
    }

    final Optional<InetAddress> address(Field field) {
        return Optional.ofNullable(addresses.get(field));
    }

    final OptionalInt label(Field field) {
        final var number = numbers.get(field);
        return number == null ? OptionalInt.empty() : OptionalInt.of(number.intValueExact());
    }

    final OptionalLong whole(Field field) {
        final var number = numbers.get(field);
        return number == null ? OptionalLong.empty() : OptionalLong.of(number.longValueExact());
    }

    final OptionalDouble real(Field field) {
        final var number = numbers.get(field);
        return number == null ? OptionalDouble.empty() : OptionalDouble.of(number.doubleValue());
    }

    private <T> void setOnce(Map<Field, T> fields, Field field, T content, Value value) throws ImportException {
        final var earlier = fields.putIfAbsent(field, content);
        if (earlier != null && !earlier.equals(content)) {
            throw value.refused("contradicts the " + field.leaf + " given earlier; keep one");
        }
    }
}
