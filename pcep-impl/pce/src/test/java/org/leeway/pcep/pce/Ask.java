package org.leeway.pcep.pce;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.pce.request.ExplicitHop;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.request.LspRequest;
import org.leeway.pcep.pce.request.PathQuery;
import org.leeway.pcep.pce.request.RequestedConstraint;

/** Builds a request for an LSP, by default from the head to the tail of the {@link Networks}. */
final class Ask {
    private final List<RequestedConstraint> constraints = new ArrayList<>();
    private final LspKey key;
    private Optional<InetAddress> destination = Optional.of(Networks.TAIL);
    private Optional<Signalling> setupType = Optional.empty();
    private OptionalLong color = OptionalLong.empty();
    private OptionalInt bindingSid = OptionalInt.empty();
    private List<ExplicitHop> explicitPath = List.of();
    private Set<DownCause> acceptDown = Set.of();

    Ask(final LspKey key) {
        this.key = key;
    }

    static Ask lsp(final String name) {
        return new Ask(key(name));
    }

    static LspKey key(final String name) {
        return new LspKey(Networks.HEAD, name);
    }

    static Constraint delay(final long microseconds) {
        return new Constraint.Bound(ConstraintKind.DELAY, microseconds);
    }

    static Constraint gigabits(final long gigabits) {
        return new Constraint.Bandwidth(gigabits * Networks.GIGABIT);
    }

    Ask to(final @Nullable InetAddress address) {
        destination = Optional.ofNullable(address);
        return this;
    }

    Ask rsvp() {
        setupType = Optional.of(Signalling.RSVP_TE);
        return this;
    }

    Ask with(final Constraint constraint) {
        constraints.add(RequestedConstraint.of(constraint));
        return this;
    }

    Ask required(final Constraint constraint) {
        constraints.add(RequestedConstraint.required(constraint));
        return this;
    }

    Ask optional(final Constraint constraint) {
        constraints.add(RequestedConstraint.optional(constraint, 0));
        return this;
    }

    Ask color(final long value) {
        color = OptionalLong.of(value);
        return this;
    }

    Ask binding(final int label) {
        bindingSid = OptionalInt.of(label);
        return this;
    }

    Ask labels(final int... labels) {
        explicitPath = Arrays.stream(labels).<ExplicitHop>mapToObj(ExplicitHop.Label::new).toList();
        return this;
    }

    Ask acceptDown(final DownCause... causes) {
        acceptDown = Set.of(causes);
        return this;
    }

    LspRequest request() {
        return new LspRequest(key, Optional.empty(), destination, setupType, Optional.empty(), constraints, color,
            bindingSid, explicitPath, acceptDown);
    }

    Intent intent() {
        return new Intent(request(), false);
    }

    PathQuery query(final String... failedLinks) {
        return new PathQuery(key.pcc(), destination.orElseThrow(), Optional.empty(),
            setupType.orElse(Signalling.SR_MPLS), Objective.TE_METRIC, constraints, Set.of(), Set.of(failedLinks));
    }
}
