package org.leeway.pcep.pce.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.pce.internal.wire.Disjointness;

/** The disjoint groups, by name. */
final class Groups {
    private final Map<String, Set<Lsp>> members = new HashMap<>();

    /** Moves an LSP to a group, or out of its group. Returns whether it has left one. */
    boolean move(final Lsp lsp, final @Nullable String group) {
        final var old = lsp.group;
        if (Objects.equals(old, group)) {
            return false;
        }
        if (old != null) {
            members.computeIfPresent(old, (name, set) -> set.remove(lsp) && set.isEmpty() ? null : set);
        }
        if (group != null) {
            members.computeIfAbsent(group, name -> new LinkedHashSet<>()).add(lsp);
        }
        lsp.group = group;
        return old != null;
    }

    /** Returns the members of a group apart from one LSP. */
    List<Lsp> partners(final @Nullable String group, final @Nullable Lsp except) {
        final var all = members.get(group);
        return all == null ? List.of() : all.stream().filter(member -> member != except).toList();
    }

    /** Tells whether an association configures its group as the other members do (RFC 8800 section 5.1). */
    boolean admits(final AssociationObject association, final @Nullable Lsp member) {
        return partners(Disjointness.group(association), member).stream().flatMap(partner -> partner.asked.stream())
            .allMatch(wish -> !(wish.object() instanceof AssociationObject other)
                || Disjointness.agree(association, other));
    }

    /** Returns where LSPs are, or where they are about to be. */
    static List<Route> routes(final List<Lsp> lsps, final Network network) {
        final var routes = new ArrayList<Route>();
        for (var lsp : lsps) {
            final var plan = lsp.control == null ? null : lsp.control.plan;
            (plan == null ? Optional.ofNullable(lsp.route) : lsp.trace(network, plan.intent(), plan.ero()))
                .ifPresent(routes::add);
        }
        return routes;
    }
}
