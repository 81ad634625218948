package org.leeway.pcep.pcc.emulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.dataplane.DataPlane;
import org.leeway.pcep.api.dataplane.Failure;
import org.leeway.pcep.api.dataplane.LspSetup;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.tlv.PathSetupType;

/**
 * A data plane that forwards nothing but really has a label pool, reachable hops and an S-BFD budget. Every SR-MPLS LSP
 * that is up uses one S-BFD session. At first nothing is scarce. Use it only on its PCC's scheduler.
 */
public final class EmulatedDataPlane implements DataPlane {
    /** The S-BFD budget at first. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** A BANDWIDTH object above this, which is 100 Tbit/s, cannot be honored. */
    private static final float MAX_BYTES_PER_SECOND = 12.5e12f;

    /** What one LSP holds. */
    private record Holding(OptionalInt label, boolean sbfd) {
        static final Holding NOTHING = new Holding(OptionalInt.empty(), false);
    }

    private final LabelPool labels = new LabelPool();
    private final Reachability reachability = new Reachability();
    private final Map<Integer, Holding> holdings = new HashMap<>();
    private Set<ConstraintKind> cannotHonor = Set.of();
    private int sbfdBudget = UNLIMITED;
    private int sbfdInUse;
    private Consumer<Change> listener = change -> { };

    /** Sets the labels that can be bound, both ends included. An LSP keeps a label that falls outside. */
    public void setLabelPool(int first, int last) {
        labels.setRange(first, last);
        listener.accept(Change.RESOURCE_GAINED);
    }

    /** Gives a label to something other than an LSP, unless an LSP has it. */
    public void takeLabel(int label) {
        labels.take(label);
    }

    /** Frees a label that was taken. */
    public void freeLabel(int label) {
        labels.free(label);
        listener.accept(Change.RESOURCE_GAINED);
    }

    public void setReachable(Hop hop, boolean reachable) {
        reachability.set(hop, reachable);
        reachabilityChanged(reachable);
    }

    /** Makes every hop reachable, or none. */
    public void setAllReachable(boolean reachable) {
        reachability.setAll(reachable);
        reachabilityChanged(reachable);
    }

    /** Sets how many S-BFD sessions there can be. Those that are running go on. */
    public void setSbfdBudget(int sessions) {
        if (sessions < 0) {
            throw new IllegalArgumentException("the S-BFD budget must not be negative");
        }
        sbfdBudget = sessions;
        listener.accept(Change.RESOURCE_GAINED);
    }

    /** Sets the kinds of constraint that cannot be honored from now on. */
    public void setCannotHonor(Set<ConstraintKind> kinds) {
        cannotHonor = Set.copyOf(kinds);
    }

    /** Returns a line for each resource, for people. */
    public List<String> describe() {
        return List.of("labels: " + labels, "reachable: " + reachability,
            "S-BFD: " + sbfdInUse + " in use of " + (sbfdBudget == UNLIMITED ? "unlimited" : sbfdBudget),
            "cannot honor: " + (cannotHonor.isEmpty() ? "nothing"
                : cannotHonor.stream().sorted().map(ConstraintKind::yangName).collect(Collectors.joining(", "))));
    }

    @Override
    public Transaction begin() {
        return new UndoableTransaction();
    }

    @Override
    public void onChange(Consumer<Change> newListener) {
        listener = newListener;
    }

    private void reachabilityChanged(boolean reachable) {
        listener.accept(reachable ? Change.RESOURCE_GAINED : Change.RESOURCE_LOST);
    }

    private Holding holding(int plspId) {
        return holdings.getOrDefault(plspId, Holding.NOTHING);
    }

    private void hold(int plspId, Holding now) {
        var was = holding(plspId);
        was.label().ifPresent(labels::unbind);
        now.label().ifPresent(label -> labels.bind(label, plspId));
        sbfdInUse += Boolean.compare(now.sbfd(), was.sbfd());
        if (now.equals(Holding.NOTHING)) {
            holdings.remove(plspId);
        } else {
            holdings.put(plspId, now);
        }
    }

    private boolean honors(PcepObject attribute) {
        return ConstraintKinds.of(attribute).filter(cannotHonor::contains).isEmpty()
            && (!(attribute instanceof BandwidthObject bandwidth)
                || bandwidth.bytesPerSecond() >= 0 && bandwidth.bytesPerSecond() <= MAX_BYTES_PER_SECOND);
    }

    private static boolean usesSbfd(LspSetup setup) {
        return setup.setupType() == PathSetupType.SR_MPLS && !setup.path().isEmpty();
    }

    /** Changes the holdings in place, and remembers how to put them back. */
    private final class UndoableTransaction implements Transaction {
        private final Deque<Runnable> undo = new ArrayDeque<>();
        private boolean freed;

        @Override
        public List<Failure> check(LspSetup setup) {
            var held = holding(setup.plspId());
            var failures = new ArrayList<Failure>();
            if (!(setup.binding() instanceof Binding.None) && labels.find(setup.binding(), held.label()).isEmpty()) {
                failures.add(new Failure.BindingUnavailable());
            }
            reachability.resolve(setup.path()).ifPresent(error -> failures.add(new Failure.PathUnresolved(error)));
            if (usesSbfd(setup) && !held.sbfd() && sbfdInUse >= sbfdBudget) {
                failures.add(new Failure.SbfdExhausted());
            }
            setup.attributes().stream().filter(attribute -> !honors(attribute))
                .forEach(attribute -> failures.add(new Failure.CannotHonor(attribute)));
            return failures;
        }

        @Override
        public OptionalInt install(LspSetup setup) {
            var label = labels.find(setup.binding(), holding(setup.plspId()).label());
            replace(setup.plspId(), new Holding(label, usesSbfd(setup)));
            return label;
        }

        @Override
        public void release(int plspId) {
            replace(plspId, Holding.NOTHING);
        }

        @Override
        public void commit() {
            undo.clear();
            if (freed) {
                listener.accept(Change.RESOURCE_GAINED);
            }
        }

        @Override
        public void close() {
            while (!undo.isEmpty()) {
                undo.pop().run();
            }
        }

        private void replace(int plspId, Holding now) {
            var was = holding(plspId);
            freed |= was.sbfd() && !now.sbfd() || was.label().isPresent() && !was.label().equals(now.label());
            undo.push(() -> hold(plspId, was));
            hold(plspId, now);
        }
    }
}
