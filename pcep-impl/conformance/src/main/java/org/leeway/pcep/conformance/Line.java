package org.leeway.pcep.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line of a case file with the lines indented under it.
 *
 * @param place the file and line number
 * @param text the line without indentation and comment
 * @param children the lines under it
 */
record Line(String place, String text, List<Line> children) {
    private static final int INDENT = 2;

    static List<Line> parse(String file, String content) {
        final var top = new ArrayList<Line>();
        int number = 0;
        for (var raw : content.replace("\ufeff", "").lines().toList()) {
            number++;
            final var text = raw.replaceFirst("#.*", "").stripTrailing();
            if (text.isEmpty()) {
                continue;
            }
            final var line = new Line(file + ":" + number, text.strip(), new ArrayList<>());
            final int indent = text.length() - line.text.length();
            List<Line> siblings = top;
            for (int i = 0; i < indent; i += INDENT) {
                if (siblings.isEmpty() || indent % INDENT != 0) {
                    throw line.error("indent by two spaces for each level");
                }
                siblings = siblings.get(siblings.size() - 1).children;
            }
            siblings.add(line);
        }
        return top;
    }

    String keyword() {
        return text.split("\\s+", 2)[0];
    }

    /** What follows the keyword on this line. */
    String argument() {
        return text.substring(keyword().length()).strip();
    }

    /** The same with the lines under it, which continue it. */
    String paragraph() {
        return Stream.concat(Stream.of(argument()), children.stream().map(Line::text))
            .collect(Collectors.joining(" ")).strip();
    }

    List<String> words() {
        return List.of(argument().split("\\s+"));
    }

    /** Runs a parser on this line, and puts the place before any complaint that lacks one. */
    <T> T read(Function<Line, T> parser) {
        try {
            return parser.apply(this);
        } catch (IllegalArgumentException e) {
            throw new CaseFormatException(place + ": " + e.getMessage(), e);
        }
    }

    CaseFormatException error(String problem) {
        return new CaseFormatException(place + ": " + problem, null);
    }
}
