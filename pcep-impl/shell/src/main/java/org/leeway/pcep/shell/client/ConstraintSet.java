package org.leeway.pcep.shell.client;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Priority;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Strictness;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.Constraints;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.ConstraintsBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Affinity;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.AffinityBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Bandwidth;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.BandwidthBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Delay;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DelayBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DelayVariation;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DelayVariationBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Disjoint;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DisjointBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Exclude;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.ExcludeBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.HopCount;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.HopCountBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.IgpMetric;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.IgpMetricBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Include;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.IncludeBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Loss;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.LossBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Msd;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.MsdBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.TeMetric;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.TeMetricBuilder;

/** The twelve containers of a request's constraints, by kind, so that they can be treated alike. */
public final class ConstraintSet {
    private final Map<ConstraintKind, Strictness> bounds = new EnumMap<>(ConstraintKind.class);
    private final Map<ConstraintKind, Boolean> optional = new EnumMap<>(ConstraintKind.class);
    private final Map<ConstraintKind, Priority> priorities = new EnumMap<>(ConstraintKind.class);
    private final Map<ConstraintKind, Strictness> offered = new EnumMap<>(ConstraintKind.class);

    public ConstraintSet(final @Nullable Constraints constraints) {
        if (constraints != null) {
            for (var kind : ConstraintKind.values()) {
                Optional.ofNullable(container(constraints, kind)).ifPresent(bound -> adopt(kind, bound));
            }
        }
    }

    public Optional<Strictness> get(final ConstraintKind kind) {
        return Optional.ofNullable(bounds.get(kind));
    }

    /** Sets what a constraint asks. It stays as strict as it was. */
    public void put(final ConstraintKind kind, final Strictness bound) {
        bounds.put(kind, bound);
    }

    public void remove(final ConstraintKind kind) {
        bounds.remove(kind);
        optional.remove(kind);
        priorities.remove(kind);
        offered.remove(kind);
    }

    /** Leaves the priority of every other kind to the constraint policy. */
    public void retainPriorities(final Set<ConstraintKind> kinds) {
        priorities.keySet().retainAll(kinds);
    }

    /** Offers constraints that join the set only if they are made optional or required. */
    public void offer(final @Nullable Constraints constraints) {
        offered.putAll(new ConstraintSet(constraints).bounds);
    }

    /** Says whether a constraint that is there may give way, and leaves its priority unless one is given. */
    public void setOptional(final ConstraintKind kind, final boolean value, final Optional<Priority> priority) {
        if (bounds.computeIfAbsent(kind, offered::get) == null) {
            throw new IllegalArgumentException("the request has no " + kind.getName() + " constraint");
        }
        optional.put(kind, value);
        priority.ifPresent(rank -> priorities.put(kind, rank));
    }

    public Constraints build() {
        final var all = new ConstraintsBuilder();
        bounds.forEach((kind, bound) -> add(all, bound, optional.get(kind), priorities.get(kind)));
        return all.build();
    }

    private void adopt(final ConstraintKind kind, final Strictness bound) {
        bounds.put(kind, bound);
        Optional.ofNullable(bound.getOptional()).ifPresent(value -> optional.put(kind, value));
        Optional.ofNullable(bound.getPriority()).ifPresent(rank -> priorities.put(kind, rank));
    }

    private static @Nullable Strictness container(final Constraints all, final ConstraintKind kind) {
        return switch (kind) {
            case Bandwidth -> all.getBandwidth();
            case Delay -> all.getDelay();
            case DelayVariation -> all.getDelayVariation();
            case Loss -> all.getLoss();
            case TeMetric -> all.getTeMetric();
            case IgpMetric -> all.getIgpMetric();
            case HopCount -> all.getHopCount();
            case Affinity -> all.getAffinity();
            case Exclude -> all.getExclude();
            case Include -> all.getInclude();
            case Disjoint -> all.getDisjoint();
            case Msd -> all.getMsd();
        };
    }

    private static void add(final ConstraintsBuilder all, final Strictness bound, final @Nullable Boolean yields,
            final @Nullable Priority rank) {
        if (bound instanceof Bandwidth it) {
            all.setBandwidth(new BandwidthBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof Delay it) {
            all.setDelay(new DelayBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof DelayVariation it) {
            all.setDelayVariation(new DelayVariationBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof Loss it) {
            all.setLoss(new LossBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof TeMetric it) {
            all.setTeMetric(new TeMetricBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof IgpMetric it) {
            all.setIgpMetric(new IgpMetricBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof HopCount it) {
            all.setHopCount(new HopCountBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof Affinity it) {
            all.setAffinity(new AffinityBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof Exclude it) {
            all.setExclude(new ExcludeBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof Include it) {
            all.setInclude(new IncludeBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof Disjoint it) {
            all.setDisjoint(new DisjointBuilder(it).setOptional(yields).setPriority(rank).build());
        } else if (bound instanceof Msd it) {
            all.setMsd(new MsdBuilder(it).setOptional(yields).setPriority(rank).build());
        }
    }
}
