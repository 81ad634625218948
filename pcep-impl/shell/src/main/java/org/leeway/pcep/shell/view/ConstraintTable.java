package org.leeway.pcep.shell.view;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.shell.client.ConstraintSet;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintValue;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Miss;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Outcome;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Strictness;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.Constraints;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Affinity;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Bandwidth;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Delay;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DelayVariation;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Disjoint;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Exclude;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.HopCount;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.IgpMetric;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Include;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Loss;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.Msd;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.TeMetric;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.outcome.Blocking;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.outcome.Relaxed;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Name;
import org.opendaylight.yangtools.yang.common.Uint32;

/** What each constraint asked, beside what the path achieves. */
final class ConstraintTable {
    private static final Set<ConstraintKind> COUNTED =
        Set.of(ConstraintKind.Affinity, ConstraintKind.Exclude, ConstraintKind.Include, ConstraintKind.Disjoint);

    private ConstraintTable() {
    }

    /** Prints the constraints that were asked, and any other that the outcome names, such as the router's MSD. */
    static void print(final Screen screen, final @Nullable Constraints constraints, final Outcome outcome) {
        final var asked = new ConstraintSet(constraints);
        screen.section(List.of("Constraint", "Asked", "Strictness", "Achieved", "Verdict"),
            Stream.of(ConstraintKind.values()).flatMap(kind -> row(kind, asked.get(kind), outcome).stream()).toList());
    }

    /** Returns what a path gives for a kind, if it is measured. */
    static String measured(final ConstraintKind kind, final Outcome outcome) {
        final var metrics = outcome.getMetrics();
        return metrics == null ? "" : Cells.amount(kind, switch (kind) {
            case Delay -> metrics.getDelay();
            case DelayVariation -> metrics.getDelayVariation();
            case Loss -> metrics.getLoss() == null ? null : metrics.getLoss().getValue();
            case TeMetric -> metrics.getTeMetric();
            case IgpMetric -> metrics.getIgpMetric();
            case HopCount -> metrics.getHopCount();
            default -> null;
        });
    }

    private static Optional<List<String>> row(final ConstraintKind kind, final Optional<Strictness> bound,
            final Outcome outcome) {
        final var relaxed = outcome.nonnullRelaxed().values().stream().filter(it -> it.getKind() == kind).findAny();
        final var miss = relaxed.map(Miss.class::cast)
            .or(() -> outcome.nonnullViolating().values().stream().filter(it -> it.getKind() == kind).findAny());
        final var blocking = outcome.nonnullBlocking().values().stream().filter(it -> it.getKind() == kind).findAny();
        if (bound.isEmpty() && miss.isEmpty() && blocking.isEmpty()) {
            return Optional.empty();
        }
        final var requested = miss.map(Miss::getRequested).or(() -> blocking.map(Blocking::getRequested));
        final var verdict = Cells.list(
            relaxed.map(it -> it.getBy() == Relaxed.By.Pcc ? "relaxed by the router" : "relaxed by the PCE")
                .orElse(miss.isPresent() ? "violated" : ""),
            blocking.map(it -> Cells.list("blocking", Cells.labelled("feasible at", number(kind, it.getFeasibleAt()))))
                .orElse(""));
        final boolean traced = Cells.stream(outcome.getLink()).findAny().isPresent();
        return Optional.of(List.of(kind.getName(),
            bound.map(it -> asked(kind, it)).orElseGet(() -> number(kind, requested.orElse(null))),
            bound.map(ConstraintTable::strictness).orElse(""),
            miss.map(it -> achieved(kind, it)).orElseGet(() -> measured(kind, outcome)),
            verdict.isEmpty() && traced ? "met" : verdict));
    }

    private static String achieved(final ConstraintKind kind, final Miss miss) {
        return COUNTED.contains(kind)
            ? Cells.labelled("at fault:", Cells.list(Cells.stream(miss.getOffending()).sorted()))
            : number(kind, miss.getAchieved());
    }

    private static String number(final ConstraintKind kind, final @Nullable ConstraintValue value) {
        return COUNTED.contains(kind) ? "" : Cells.amount(kind, value);
    }

    private static String strictness(final Strictness bound) {
        if (!Cells.is(bound.getOptional())) {
            return bound.getOptional() == null ? "default" : "required";
        }
        final var priority = bound.getPriority();
        return priority == null || priority.getValue().toJava() == 0 ? "optional"
            : "optional, priority " + priority.getValue();
    }

    private static String asked(final ConstraintKind kind, final Strictness bound) {
        return switch (kind) {
            case Bandwidth -> Cells.amount(kind, ((Bandwidth) bound).getMin().getValue());
            case Delay -> Cells.amount(kind, ((Delay) bound).getMax().getValue());
            case DelayVariation -> Cells.amount(kind, ((DelayVariation) bound).getMax().getValue());
            case Loss -> Cells.amount(kind, ((Loss) bound).getMax().getValue());
            case TeMetric -> Cells.amount(kind, ((TeMetric) bound).getMax());
            case IgpMetric -> Cells.amount(kind, ((IgpMetric) bound).getMax());
            case HopCount -> Cells.amount(kind, ((HopCount) bound).getMax());
            case Msd -> Cells.amount(kind, ((Msd) bound).getMax());
            case Affinity -> affinity((Affinity) bound);
            case Exclude -> exclude((Exclude) bound);
            case Include -> Cells.list(Cells.stream(((Include) bound).getNode()).map(Name::getValue));
            case Disjoint -> disjoint((Disjoint) bound);
        };
    }

    private static String affinity(final Affinity masks) {
        return Cells.list(mask("exclude-any", masks.getExcludeAny()), mask("include-any", masks.getIncludeAny()),
            mask("include-all", masks.getIncludeAll()));
    }

    private static String mask(final String name, final @Nullable Uint32 bits) {
        return bits == null || bits.toJava() == 0 ? "" : name + " 0x" + Long.toHexString(bits.toJava());
    }

    private static String exclude(final Exclude parts) {
        return Cells.list(Cells.list(Cells.stream(parts.getNode()).map(Name::getValue).sorted()),
            Cells.list(Cells.stream(parts.getLink()).map(link -> "link " + link.getValue()).sorted()),
            Cells.list(Cells.stream(parts.getSrlg()).sorted().map(srlg -> "SRLG " + srlg)));
    }

    private static String disjoint(final Disjoint group) {
        return Cells.list("group " + group.getGroup().getValue(), Cells.of(group.getType(), Disjoint.Type::getName),
            Cells.when(group.getShortestFirst(), "shortest first"));
    }
}
