package org.leeway.pcep.conformance;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A description of a message: alternatives parted by {@code |}, each a message type and conditions that must all hold.
 *
 * @param source the text in the case file
 * @param alternatives the conditions of each alternative
 */
record Expectation(String source, List<List<Condition>> alternatives) {
    private static final Pattern CONDITION = Pattern.compile("(!?)([a-z.-]+)(?:(!?=)(\\S+))?");
    private static final Pattern ERROR = Pattern.compile("(\\d+)/(\\d+)");

    /**
     * Holds if some value of the field is among {@code values} or, with {@code outside}, is not among them.
     * {@code negated} turns the answer round.
     */
    record Condition(boolean negated, Field field, boolean outside, List<String> values) {
        boolean holds(Message message, Lab lab) {
            final var wanted = values.stream().map(value -> new BigInteger(value, 16)).toList();
            return negated != field.read(message, lab).stream().anyMatch(value -> outside != wanted.contains(value));
        }

        Condition bind(Values bound) {
            return new Condition(negated, field, outside, values.stream().map(bound::fill).toList());
        }
    }

    static Expectation parse(String source) {
        return new Expectation(source, Stream.of(source.split("\\|"))
            .map(alternative -> Stream.of(alternative.strip().split("\\s+")).map(Expectation::condition).toList())
            .toList());
    }

    /** This expectation with the present values of its placeholders. */
    Expectation bind(Values values) {
        return new Expectation(source, alternatives.stream()
            .map(conditions -> conditions.stream().map(condition -> condition.bind(values)).toList()).toList());
    }

    boolean matches(Message message, Lab lab) {
        return alternatives.stream()
            .anyMatch(conditions -> conditions.stream().allMatch(condition -> condition.holds(message, lab)));
    }

    /** The message as this expectation sees it, such as "PCRpt with lsp.p=0, no bound.i". */
    String describe(Message message, Lab lab) {
        final var fields = alternatives.stream().flatMap(List::stream).map(Condition::field).distinct()
            .filter(field -> !field.name().matches("type|error.*|lsp.name"))
            .map(field -> {
                final var found = field.read(message, lab);
                return found.isEmpty() ? "no " + field.name()
                    : field.name() + "=" + found.stream().map(String::valueOf).collect(Collectors.joining(","));
            })
            .collect(Collectors.joining(", "));
        return fields.isEmpty() ? message.summary() : message.summary() + " with " + fields;
    }

    private static Condition condition(String word) {
        final var type = MessageType.named(word);
        if (type.isPresent()) {
            return new Condition(false, Field.named("type"), false,
                List.of(Integer.toHexString(type.orElseThrow().code)));
        }
        final var parts = CONDITION.matcher(word);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + word + "' is neither a message type nor a condition");
        }
        // A field alone asks for its presence: for some value outside the empty list.
        return new Condition(!parts.group(1).isEmpty(), Field.named(parts.group(2)), !"=".equals(parts.group(3)),
            parts.group(4) == null ? List.of() : Stream.of(parts.group(4).split(",")).map(Expectation::value).toList());
    }

    private static String value(String word) {
        final var placeholder = Placeholder.SYNTAX.matcher(word);
        if (placeholder.matches()) {
            return "{" + Keywords.of(Placeholder.named(placeholder.group(2))) + "}";
        }
        final var error = ERROR.matcher(word);
        if (error.matches()) {
            return "%02x%02x".formatted(Integer.parseInt(error.group(1)), Integer.parseInt(error.group(2)));
        }
        if (!word.matches("\\d{1,10}")) {
            throw new IllegalArgumentException("'" + word + "' is not a number, an error or a placeholder");
        }
        return Long.toHexString(Long.parseLong(word));
    }
}
