package org.leeway.pcep.path;

import java.util.List;
import java.util.stream.Stream;
import org.leeway.pcep.api.topology.Link;

/** A path under one way of signalling it, with every branch that its traffic may take written out. */
record Candidate(List<Link> links, List<List<Link>> branches, List<String> alwaysPassed, int labels) {
    static Candidate at(final String source) {
        return new Candidate(List.of(), List.of(List.of()), List.of(source), 0);
    }

    /** Appends a part of the path, over which traffic takes any of the given ways. */
    Candidate then(final List<Link> part, final List<List<Link>> ways, final int moreLabels) {
        final var passed = part.stream().map(Link::to)
            .filter(node -> ways.stream().allMatch(way -> way.stream().anyMatch(link -> link.to().equals(node))));
        return new Candidate(concat(links, part),
            branches.stream().flatMap(branch -> ways.stream().map(way -> concat(branch, way))).toList(),
            concat(alwaysPassed, passed.toList()), labels + moreLabels);
    }

    String source() {
        return alwaysPassed.get(0);
    }

    String end() {
        return alwaysPassed.get(alwaysPassed.size() - 1);
    }

    boolean isPinned() {
        return branches.size() == 1;
    }

    Stream<Link> allLinks() {
        return branches.stream().flatMap(List::stream);
    }

    static <T> List<T> concat(final List<T> first, final List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
