package org.leeway.pcep.shell;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Units;
import org.leeway.pcep.shell.client.ConstraintSet;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.completion.KindNames;
import org.leeway.pcep.shell.completion.LinkNames;
import org.leeway.pcep.shell.completion.NodeNames;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Priority;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Request.Objective;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.Constraints;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.AffinityBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.BandwidthBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DelayBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DelayVariationBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Disjoint;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DisjointBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.ExcludeBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.HopCountBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.IgpMetricBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.IncludeBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.LossBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.MsdBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.TeMetricBuilder;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** A command that takes constraints. */
public abstract class RequestCommand extends PcepCommand {
    @Option(name = "--bandwidth", description = "What must be free on each link, such as 10G")
    @Nullable String bandwidth;

    @Option(name = "--delay", description = "The most delay, such as 12ms")
    @Nullable String delay;

    @Option(name = "--delay-variation", description = "The most delay variation, such as 500us")
    @Nullable String delayVariation;

    @Option(name = "--loss", description = "The most packet loss, such as 0.1%")
    @Nullable String loss;

    @Option(name = "--te-metric", description = "The most TE cost")
    @Nullable String teMetric;

    @Option(name = "--igp-metric", description = "The most IGP cost")
    @Nullable String igpMetric;

    @Option(name = "--hop-count", description = "The most links")
    @Nullable String hopCount;

    @Option(name = "--msd", description = "The most labels")
    @Nullable String msd;

    @Option(name = "--exclude-any", description = "Affinity: a link has none of these groups, such as 0x3")
    @Nullable String excludeAny;

    @Option(name = "--include-any", description = "Affinity: a link has at least one of these groups")
    @Nullable String includeAny;

    @Option(name = "--include-all", description = "Affinity: a link has all of these groups")
    @Nullable String includeAll;

    @Option(name = "--exclude-node", multiValued = true, description = "A node to avoid; repeatable")
    @Completion(NodeNames.class)
    @Nullable List<String> excludeNodes;

    @Option(name = "--exclude-link", multiValued = true, description = "A link to avoid; repeatable")
    @Completion(LinkNames.class)
    @Nullable List<String> excludeLinks;

    @Option(name = "--exclude-srlg", multiValued = true, description = "A shared risk link group to avoid; repeatable")
    @Nullable List<String> excludeSrlgs;

    @Option(name = "--include-node", multiValued = true, description = "A node to pass; repeatable, in order")
    @Completion(NodeNames.class)
    @Nullable List<String> includeNodes;

    @Option(name = "--disjoint", description = "The group of LSPs to keep apart from")
    @Nullable String disjoint;

    @Option(name = "--disjoint-type", description = "What the group keeps apart: link, node, srlg or node-srlg")
    @Completion(value = StringsCompleter.class, values = {"link", "node", "srlg", "node-srlg"})
    @Nullable String disjointType;

    @Option(name = "--shortest-first", description = "Take the best path, and let the rest of the group go around")
    boolean shortestFirst;

    @Option(name = "--optional", multiValued = true,
        description = "A constraint that may give way, such as delay; delay:7 gives it priority 7; repeatable")
    @Completion(KindNames.class)
    @Nullable List<String> optional;

    @Option(name = "--required", multiValued = true,
        description = "A constraint that must hold, whatever the constraint policy says; repeatable")
    @Completion(KindNames.class)
    @Nullable List<String> required;

    @Option(name = "--objective", description = "What to minimise: te-metric, igp-metric, delay or hop-count")
    @Completion(value = StringsCompleter.class, values = {"te-metric", "igp-metric", "delay", "hop-count"})
    @Nullable String objective;

    final Optional<Objective> objective() {
        return Typed.option("--objective", objective, text -> Typed.constant(Objective.class, text));
    }

    /** Returns the constraints, each that the options give in place of the one of its kind. */
    final Constraints constraints(final ConstraintSet set) {
        addBounds(set);
        addAffinity(set);
        addRoute(set);
        addDisjoint(set);
        final var firm = Typed.each("--required", required, text -> {
            final var kind = Typed.constant(ConstraintKind.class, text);
            set.setOptional(kind, false, Optional.empty());
            return kind;
        });
        Typed.each("--optional", optional, text -> {
            final var parts = text.split(":", 2);
            final var kind = Typed.constant(ConstraintKind.class, parts[0]);
            if (firm.contains(kind)) {
                throw new IllegalArgumentException(parts[0] + " is also --required");
            }
            set.setOptional(kind, true, Stream.of(parts).skip(1).findAny()
                .map(rank -> new Priority(Uint16.valueOf(Typed.number(rank, 0, 255)))));
            return kind;
        });
        return set.build();
    }

    private void addBounds(final ConstraintSet set) {
        Typed.option("--bandwidth", bandwidth, text -> Typed.whole(text, Units.BITS_PER_SECOND, Long.MAX_VALUE))
            .map(Uint64::valueOf).map(org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Bandwidth::new)
            .ifPresent(min -> set.put(ConstraintKind.Bandwidth, new BandwidthBuilder().setMin(min).build()));
        Typed.option("--delay", delay, Typed::delay)
            .ifPresent(max -> set.put(ConstraintKind.Delay, new DelayBuilder().setMax(max).build()));
        Typed.option("--delay-variation", delayVariation, Typed::delay)
            .ifPresent(max -> set.put(ConstraintKind.DelayVariation, new DelayVariationBuilder().setMax(max).build()));
        Typed.option("--loss", loss, Typed::percent)
            .ifPresent(max -> set.put(ConstraintKind.Loss, new LossBuilder().setMax(max).build()));
        Typed.option("--te-metric", teMetric, Typed::uint32)
            .ifPresent(max -> set.put(ConstraintKind.TeMetric, new TeMetricBuilder().setMax(max).build()));
        Typed.option("--igp-metric", igpMetric, Typed::uint32)
            .ifPresent(max -> set.put(ConstraintKind.IgpMetric, new IgpMetricBuilder().setMax(max).build()));
        Typed.option("--hop-count", hopCount, Typed::uint32)
            .ifPresent(max -> set.put(ConstraintKind.HopCount, new HopCountBuilder().setMax(max).build()));
        Typed.option("--msd", msd, text -> Uint8.valueOf(Typed.number(text, 0, 255)))
            .ifPresent(max -> set.put(ConstraintKind.Msd, new MsdBuilder().setMax(max).build()));
    }

    private void addAffinity(final ConstraintSet set) {
        if (excludeAny != null || includeAny != null || includeAll != null) {
            final var masks = new AffinityBuilder();
            Typed.option("--exclude-any", excludeAny, Typed::mask).ifPresent(masks::setExcludeAny);
            Typed.option("--include-any", includeAny, Typed::mask).ifPresent(masks::setIncludeAny);
            Typed.option("--include-all", includeAll, Typed::mask).ifPresent(masks::setIncludeAll);
            set.put(ConstraintKind.Affinity, masks.build());
        }
    }

    private void addRoute(final ConstraintSet set) {
        if (excludeNodes != null || excludeLinks != null || excludeSrlgs != null) {
            set.put(ConstraintKind.Exclude, new ExcludeBuilder()
                .setNode(Set.copyOf(Typed.each("--exclude-node", excludeNodes, Typed::name)))
                .setLink(Set.copyOf(Typed.each("--exclude-link", excludeLinks, Typed::name)))
                .setSrlg(Set.copyOf(Typed.each("--exclude-srlg", excludeSrlgs, Typed::uint32))).build());
        }
        if (includeNodes != null) {
            set.put(ConstraintKind.Include,
                new IncludeBuilder().setNode(Typed.each("--include-node", includeNodes, Typed::name)).build());
        }
    }

    private void addDisjoint(final ConstraintSet set) {
        if (disjoint == null && (disjointType != null || shortestFirst)) {
            throw new IllegalArgumentException("--disjoint-type and --shortest-first need --disjoint");
        }
        Typed.option("--disjoint", disjoint, Typed::name).ifPresent(name -> {
            final var group = new DisjointBuilder().setGroup(name).setShortestFirst(shortestFirst);
            Typed.option("--disjoint-type", disjointType, text -> Typed.constant(Disjoint.Type.class, text))
                .ifPresent(group::setType);
            set.put(ConstraintKind.Disjoint, group.build());
        });
    }
}
