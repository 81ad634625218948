package org.leeway.pcep.mdsal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.pce.request.RequestedConstraint;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;

/** The {@code constraints} grouping. */
final class ConstraintNodes {
    private static final int MAX_EXCLUDED = 1024;
    private static final int MAX_INCLUDED = 16;

    private ConstraintNodes() {
    }

    /** Reads the constraints of a request, in the order of their kinds. */
    static List<RequestedConstraint> read(final Data request) {
        final var constraints = request.child("constraints");
        final var found = new ArrayList<RequestedConstraint>();
        for (var kind : ConstraintKind.values()) {
            final var data = constraints.child(Values.name(kind));
            if (data.exists()) {
                found.add(new RequestedConstraint(constraint(kind, data), data.bool("optional"),
                    data.integer("priority")));
            }
        }
        return found;
    }

    /** Builds constraints as a caller gave them. */
    static ContainerNode asRequested(final List<RequestedConstraint> constraints) {
        final var container = Builder.container("constraints");
        constraints.forEach(requested -> container.child(node(requested.constraint())
            .optional("optional", requested.optional())
            .optional("priority", requested.priority(), Uint16::valueOf)
            .build()));
        return container.build();
    }

    /** Builds constraints with the strictness in force. Of two of one kind, the firmer is shown. */
    static ContainerNode inForce(final List<Requirement> requirements) {
        final var container = Builder.container("constraints");
        requirements.stream().sorted(Requirement.FIRMEST_FIRST.reversed())
            .forEach(requirement -> container.child(node(requirement.constraint())
                .leaf("optional", requirement.optional())
                .unlessDefault("priority", Uint16.valueOf(requirement.priority()), Uint16.ZERO)
                .build()));
        return container.build();
    }

    static Set<String> names(final Data data, final String leafList) {
        return Set.copyOf(data.atMost(MAX_EXCLUDED, leafList, data.leafList(leafList, String.class)));
    }

    private static Constraint constraint(final ConstraintKind kind, final Data data) {
        return switch (kind) {
            case BANDWIDTH -> new Constraint.Bandwidth(data.number("min").orElseThrow(data.missing("min")));
            case DELAY, DELAY_VARIATION, TE_METRIC, IGP_METRIC, HOP_COUNT, MSD ->
                new Constraint.Bound(kind, data.number("max").orElseThrow(data.missing("max")));
            case LOSS -> new Constraint.Loss(data.decimal("max").orElseThrow(data.missing("max")));
            case AFFINITY -> new Constraint.Affinity(data.number("exclude-any").orElse(0),
                data.number("include-any").orElse(0), data.number("include-all").orElse(0));
            case EXCLUDE -> new Constraint.Exclude(names(data, "node"), names(data, "link"),
                data.atMost(MAX_EXCLUDED, "srlg", data.leafList("srlg", Uint32.class)).stream()
                    .map(Uint32::toJava).collect(Collectors.toSet()));
            case INCLUDE -> new Constraint.Include(
                data.atMost(MAX_INCLUDED, "node", data.leafList("node", String.class)));
            case DISJOINT -> {
                final var type = data.string("type").orElse("link");
                yield new Constraint.Disjoint(data.string("group").orElseThrow(data.missing("group")),
                    type.contains("node"), type.contains("srlg"), data.bool("shortest-first").orElse(false));
            }
        };
    }

    private static Builder<ContainerNode> node(final Constraint constraint) {
        final var node = Builder.container(Values.name(constraint.kind()));
        if (constraint instanceof Constraint.Bandwidth bandwidth) {
            node.leaf("min", Uint64.valueOf(bandwidth.min()));
        } else if (constraint instanceof Constraint.Bound bound) {
            node.leaf("max", bound.kind() == ConstraintKind.MSD ? Uint8.saturatedOf(bound.max())
                : Values.uint32(bound.max()));
        } else if (constraint instanceof Constraint.Loss loss) {
            node.leaf("max", Values.percent(loss.maxPercent()));
        } else if (constraint instanceof Constraint.Affinity affinity) {
            node.unlessDefault("exclude-any", Uint32.valueOf(affinity.excludeAny()), Uint32.ZERO)
                .unlessDefault("include-any", Uint32.valueOf(affinity.includeAny()), Uint32.ZERO)
                .unlessDefault("include-all", Uint32.valueOf(affinity.includeAll()), Uint32.ZERO);
        } else if (constraint instanceof Constraint.Exclude exclude) {
            // A router may send more than the model holds, and the datastore would refuse the whole transaction.
            node.leafList("node", exclude.nodes().stream().limit(MAX_EXCLUDED).toList())
                .leafList("link", exclude.links().stream().limit(MAX_EXCLUDED).toList())
                .leafList("srlg", exclude.srlgs().stream().limit(MAX_EXCLUDED).map(Uint32::valueOf).toList());
        } else if (constraint instanceof Constraint.Include include && !include.nodes().isEmpty()) {
            node.child(Builder.sequence("node", include.nodes().stream().limit(MAX_INCLUDED).toList()));
        } else if (constraint instanceof Constraint.Disjoint disjoint) {
            node.leaf("group", disjoint.group())
                .unlessDefault("type", type(disjoint), "link")
                .unlessDefault("shortest-first", disjoint.shortestFirst(), false);
        }
        return node;
    }

    private static String type(final Constraint.Disjoint disjoint) {
        if (disjoint.node()) {
            return disjoint.srlg() ? "node-srlg" : "node";
        }
        return disjoint.srlg() ? "srlg" : "link";
    }
}
