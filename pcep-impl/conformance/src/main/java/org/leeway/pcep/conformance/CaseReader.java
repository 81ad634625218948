package org.leeway.pcep.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns a {@code case} block into one case for each role and variant that it lists. */
final class CaseReader {
    private static final Set<String> HEADINGS = Set.of("role", "rule", "title", "reading", "relax", "down", "setup");
    private static final Pattern RULE = Pattern.compile("(MUST|SHOULD|MAY), (.+) section ([\\d.]+)");

    /** Who sets a capability. The tester chooses its own half; the peer's half is a precondition. */
    private enum Setters {
        BOTH, PEER_ONLY, TESTER_ONLY, NEITHER;

        boolean peer() {
            return this == BOTH || this == PEER_ONLY;
        }

        boolean tester() {
            return this == BOTH || this == TESTER_ONLY;
        }
    }

    private final Line block;
    private final Definitions.Sequence sequence;

    CaseReader(Line block, Definitions definitions) {
        this.block = block;
        sequence = definitions.read(block.children().stream().filter(line -> !HEADINGS.contains(line.keyword()))
            .toList());
    }

    List<Case> cases() {
        if (!block.argument().matches("[a-z0-9-]+")) {
            throw block.error("name a case with lower-case letters, digits and hyphens");
        }
        final var requirement = requirement();
        final var cases = new ArrayList<Case>();
        for (var role : required("role").read(line -> constants(line, Role.class))) {
            for (var relax : variants("relax", Setters.class)) {
                for (var down : variants("down", Setters.class)) {
                    for (var setup : variants("setup", SetupType.class)) {
                        cases.add(new Case(Keywords.of(role) + "." + block.argument() + suffix("relax", relax)
                            + suffix("down", down) + suffix("setup", setup), role, requirement,
                            script(relax, down, setup)));
                    }
                }
            }
        }
        return cases;
    }

    private Requirement requirement() {
        final var line = required("rule");
        final var rule = RULE.matcher(line.argument());
        if (!rule.matches()) {
            throw line.error("write 'rule MUST, RFC 9753 section 3.1', with MUST, SHOULD or MAY");
        }
        return new Requirement(rule.group(1), rule.group(2), rule.group(3), required("title").paragraph(),
            heading("reading").map(Line::paragraph));
    }

    private Script script(Optional<Setters> relax, Optional<Setters> down, Optional<SetupType> setup) {
        final var needs = new ArrayList<Need>();
        relax.ifPresent(setters -> needs.add(setters.peer() ? Need.RELAX : Need.NO_RELAX));
        down.ifPresent(setters -> needs.add(setters.peer() ? Need.DOWN : Need.NO_DOWN));
        setup.ifPresent(type -> needs.add(type == SetupType.SR ? Need.SR : Need.RSVP));
        needs.addAll(sequence.needs());
        return new Script(needs, relax.map(Setters::tester).orElse(true), down.map(Setters::tester).orElse(false),
            setup, sequence.steps());
    }

    private <E extends Enum<E>> List<Optional<E>> variants(String keyword, Class<E> type) {
        return heading(keyword).map(found -> found.read(line -> constants(line, type)).stream().map(Optional::of)
            .toList()).orElse(List.of(Optional.empty()));
    }

    private String suffix(String keyword, Optional<? extends Enum<?>> variant) {
        return heading(keyword).filter(line -> line.words().size() > 1)
            .flatMap(line -> variant).map(constant -> "." + Keywords.of(constant)).orElse("");
    }

    private Optional<Line> heading(String keyword) {
        return block.children().stream().filter(line -> line.keyword().equals(keyword)).findFirst();
    }

    private Line required(String keyword) {
        return heading(keyword).orElseThrow(() -> block.error("the case has no '" + keyword + "' line"));
    }

    private static <E extends Enum<E>> List<E> constants(Line line, Class<E> type) {
        return line.words().stream().map(word -> Keywords.parse(type, word)).toList();
    }
}
