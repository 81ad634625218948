package org.leeway.pcep.conformance;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One requirement, and the exchange that checks it on a session of its own. */
public final class Case {
    private final String id;
    private final Role role;
    private final Requirement requirement;
    private final Script script;

    Case(String id, Role role, Requirement requirement, Script script) {
        this.id = id;
        this.role = role;
        this.requirement = requirement;
        this.script = script;
    }

    /** The role, the name and any variant, joined by dots: {@code pcc.relax-off-flags-ignored.peer-only}. */
    public String id() {
        return id;
    }

    public Role role() {
        return role;
    }

    public Requirement requirement() {
        return requirement;
    }

    /** Whether the id is, or is a variant of, {@code glob}, in which {@code *} stands for any text. */
    public boolean matches(String glob) {
        return id.matches(Stream.of(glob.split("\\*", -1)).map(Pattern::quote)
            .collect(Collectors.joining(".*", "(pc[ce]\\.)?", "(\\..*)?")));
    }

    Script script() {
        return script;
    }
}
