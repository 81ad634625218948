package org.leeway.pcep.pce.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.pce.internal.wire.Disjointness;
import org.leeway.pcep.pce.internal.wire.Metrics;

/**
 * An object in which a router asks something of a path: a constraint, an objective or a disjoint association.
 *
 * @param flagSpeaks whether its P flag counts: always from a PCReq, and from a PCRpt only with RELAX
 */
record Asked(PcepObject object, boolean flagSpeaks) {
    /** The slot of the objective, beside those of the constraint kinds. */
    private static final int OBJECTIVE = ConstraintKind.values().length;
    private static final int NO_SLOT = -1;

    /** Of several objects of a kind in a request, the first counts (RFC 5440 section 7.8). */
    static List<Asked> in(final Request request) {
        final var slots = new Asked[OBJECTIVE + 1];
        fill(slots, request.attributes(), true, (earlier, later) -> false);
        fill(slots, request.associations(), true, (earlier, later) -> false);
        return list(slots);
    }

    /** Some routers report each object twice: first the operational value with P clear, then the constraint. */
    static List<Asked> in(final Report report, final boolean relax) {
        if (report.attributes().isEmpty() && report.associations().isEmpty()) {
            return List.of();
        }
        final var slots = new Asked[OBJECTIVE + 1];
        fill(slots, report.attributes(), relax, (earlier, later) -> !earlier.flags().processingRule());
        fill(slots, report.associations(), relax, (earlier, later) -> ((AssociationObject) earlier).remove());
        return list(slots);
    }

    /**
     * Returns what a router asks now that one report has followed another. Reports echo what was agreed, so only what
     * changed between them is the router's own wish. An association stands until a report leaves it (RFC 8697).
     */
    static List<Asked> revise(final List<Asked> requested, final List<Asked> before, final List<Asked> after) {
        final var slots = slots(requested);
        final var old = slots(before);
        final var now = slots(after);
        for (int i = 0; i < slots.length; i++) {
            if (now[i] != null && now[i].object instanceof AssociationObject association && association.remove()) {
                slots[i] = null;
            } else if (now[i] == null ? old[i] != null && i != ConstraintKind.DISJOINT.ordinal()
                    : !now[i].repeats(old[i]) && !now[i].repeats(slots[i])) {
                slots[i] = now[i];
            }
        }
        final var revised = list(slots);
        return revised.equals(after) ? after : revised;
    }

    private boolean repeats(final @Nullable Asked other) {
        return other != null && value().equals(other.value())
            && (!flagSpeaks || object.flags().processingRule() == other.object.flags().processingRule());
    }

    /** The status of disjointness is an outcome, not a wish. */
    private PcepObject value() {
        return (object instanceof AssociationObject association ? Disjointness.withStatus(association, true) : object)
            .withFlags(ObjectFlags.NONE);
    }

    private static void fill(final @Nullable Asked[] slots, final List<? extends PcepObject> objects,
            final boolean flagsSpeak, final BiPredicate<PcepObject, PcepObject> replaces) {
        for (var object : objects) {
            final int slot = slot(object);
            if (slot != NO_SLOT && (slots[slot] == null || replaces.test(slots[slot].object, object))) {
                slots[slot] = new Asked(object, flagsSpeak);
            }
        }
    }

    private static int slot(final PcepObject object) {
        if (object instanceof MetricObject metric && !metric.bound()) {
            return Metrics.objective(metric.type()).isPresent() ? OBJECTIVE : NO_SLOT;
        }
        return ConstraintKinds.of(object).map(ConstraintKind::ordinal).orElse(NO_SLOT);
    }

    private static @Nullable Asked[] slots(final List<Asked> list) {
        final var slots = new Asked[OBJECTIVE + 1];
        list.forEach(asked -> slots[slot(asked.object)] = asked);
        return slots;
    }

    private static List<Asked> list(final @Nullable Asked[] slots) {
        final var list = new ArrayList<Asked>();
        for (var asked : slots) {
            if (asked != null) {
                list.add(asked);
            }
        }
        return List.copyOf(list);
    }
}
