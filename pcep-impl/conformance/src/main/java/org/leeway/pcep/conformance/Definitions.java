package org.leeway.pcep.conformance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The named bytes and named steps of the case files, and the reader of the steps that use them. */
final class Definitions {
    /** Steps, with what they need. */
    record Sequence(List<Need> needs, List<Step> steps) {
        Sequence {
            needs = List.copyOf(needs);
            steps = List.copyOf(steps);
        }

        static Sequence of(Step step) {
            return new Sequence(List.of(), List.of(step));
        }
    }

    private final Map<String, Template> bytes = new HashMap<>();
    private final Map<String, Sequence> sequences = new HashMap<>();

    void defineBytes(Line line) {
        define(bytes, line, line.read(block -> Template.of(block.children().stream()
            .map(part -> part.read(this::template).text()).collect(Collectors.joining()))));
    }

    void defineSteps(Line line) {
        define(sequences, line, read(line.children()));
    }

    Sequence steps(String name) {
        return lookUp(sequences, name);
    }

    Sequence read(List<Line> lines) {
        final var parts = lines.stream().map(line -> line.read(this::step)).toList();
        return new Sequence(parts.stream().flatMap(part -> part.needs.stream()).distinct().toList(),
            parts.stream().flatMap(part -> part.steps.stream()).toList());
    }

    private Sequence step(Line line) {
        return switch (line.keyword()) {
            case "needs" -> new Sequence(line.words().stream().map(word -> Keywords.parse(Need.class, word)).toList(),
                List.of());
            case "send" -> Sequence.of(send(line));
            case "learn" -> Sequence.of(learn(line.words()));
            case "use" -> Sequence.of(new Step.Use(Keywords.parse(SetupType.class, line.argument())));
            default -> conditional(line);
        };
    }

    private Sequence conditional(Line line) {
        final var halves = line.paragraph().split(" else ", 2);
        final var sequence = line.keyword().equals("do") ? steps(halves[0]) : Sequence.of(
            new Step.Observe(Keywords.parse(Step.Mode.class, line.keyword()), Expectation.parse(halves[0])));
        return halves.length == 1 ? sequence
            : new Sequence(sequence.needs, List.of(new Step.Premise(sequence.steps, halves[1])));
    }

    private Step send(Line line) {
        final var type = MessageType.named(line.argument())
            .orElseThrow(() -> line.error("unknown message type '" + line.argument() + "'"));
        final var parts = line.children().stream().map(part -> part.read(this::template)).toList();
        // Lengths are written by hand, and a slip would be blamed on the peer.
        Message.parse(Message.frame(type, parts.stream().map(Template::sample).collect(Collectors.joining())));
        return new Step.Send(type, parts);
    }

    private static Step learn(List<String> words) {
        if (words.size() != 3 || !words.get(1).equals("from")) {
            throw new IllegalArgumentException("write 'learn PLACEHOLDER from FIELD'");
        }
        final var placeholder = Placeholder.named(words.get(0));
        if (placeholder == Placeholder.NAME || placeholder == Placeholder.NAME_TLV) {
            throw new IllegalArgumentException("'" + words.get(0) + "' is not a number, and cannot be learnt");
        }
        return new Step.Learn(placeholder, Field.named(words.get(2)));
    }

    private Template template(Line line) {
        if (!line.keyword().matches("<.*>")) {
            return Template.of(line.text());
        }
        var template = lookUp(bytes, line.keyword().substring(1, line.keyword().length() - 1));
        if (!line.argument().isEmpty()) {
            for (var flag : line.words()) {
                template = template.with(flag);
            }
        }
        return template;
    }

    private static <T> void define(Map<String, T> known, Line line, T value) {
        if (known.putIfAbsent(line.argument(), value) != null) {
            throw line.error("'" + line.argument() + "' is already defined");
        }
    }

    private static <T> T lookUp(Map<String, T> known, String name) {
        return Optional.ofNullable(known.get(name))
            .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is not defined above"));
    }
}
