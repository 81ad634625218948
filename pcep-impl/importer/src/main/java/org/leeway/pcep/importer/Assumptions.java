package org.leeway.pcep.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leeway.pcep.api.Printable;

/** What an import assumed or left out, counted by kind, in the order in which each kind first came up. */
final class Assumptions {
    private final Map<Kind, Integer> counts = new LinkedHashMap<>();

    private record Kind(String noun, String text) {
    }

    /** States something about the file as a whole. */
    void note(String text) {
        count("", text);
    }

    /** Counts one more of a thing. The text follows the count, as in "3 links" + " without a delay: ...". */
    void count(String noun, String text) {
        counts.merge(new Kind(noun, text), 1, Integer::sum);
    }

    List<String> lines() {
        final var lines = new ArrayList<String>();
        counts.forEach((kind, count) -> lines.add(Printable.of(kind.noun.isEmpty() ? kind.text
            : count + " " + kind.noun + (count == 1 ? " " : "s ") + kind.text)));
        return lines;
    }
}
