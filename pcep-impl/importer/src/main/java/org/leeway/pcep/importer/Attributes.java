package org.leeway.pcep.importer;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.leeway.pcep.importer.ImportOptions.DecimalMark;

/** Applies the freely named attributes of a graph file to nodes and links, and lists those that mean nothing here. */
final class Attributes {
    private static final int MAX_LISTED = 12;

    private final Assumptions assumptions;
    private final Numbers numbers;
    private final Map<String, Optional<Heading>> headings = new HashMap<>();
    private final Set<String> unused = new LinkedHashSet<>();

    Attributes(Assumptions assumptions) {
        this.assumptions = assumptions;
        numbers = Numbers.typed(assumptions, DecimalMark.POINT);
    }

    void apply(Element element, Value value) throws ImportException {
        var known = headings.get(value.label());
        if (known == null) {
            known = Optional.ofNullable(Heading.of(new Value("attribute", value.label(), value.line())))
                .filter(heading -> heading.field() != Field.FROM && heading.field() != Field.TO);
            headings.put(value.label(), known);
        }
        if (known.isEmpty() || known.orElseThrow().field().isOfNode() != element instanceof DraftNode) {
            skip(value.label());
        } else if (!value.isAbsent()) {
            element.set(known.orElseThrow(), value, numbers);
        }
    }

    void skip(String name) {
        unused.add(name);
    }

    void reportUnused() {
        reportUnused(assumptions, "attributes", unused);
    }

    /** A misspelt name would otherwise pass for a missing value. */
    static void reportUnused(Assumptions assumptions, String what, Set<String> names) {
        if (!names.isEmpty()) {
            assumptions.note(what + " not used: " + names.stream().limit(MAX_LISTED).map(ImportException::quote)
                .collect(Collectors.joining(", "))
                + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : ""));
        }
    }
}
