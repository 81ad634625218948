package org.leeway.pcep.pcc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.dataplane.Failure;
import org.leeway.pcep.api.dataplane.LspSetup;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.PathSetupType;

/** Puts LSPs in the data plane: up if they can be, else down and holding what they can. */
final class Installer {
    private static final int MAX_LSP_ID = 0xFFFF;

    /** What came of a PCE's request that was understood and allowed. */
    sealed interface Verdict {
    }

    /** The LSP is installed, up or held down. */
    record Accepted(Lsp lsp) implements Verdict {
    }

    /** Nothing has changed. The error is the one for a creation, the code the one for an update. */
    record Declined(PcepError error, LspErrorCodeTlv code, List<PcepObject> atFault, String cause) implements Verdict {
        static Declined unacceptable(List<PcepObject> atFault, String cause) {
            return new Declined(PcepError.UNACCEPTABLE_INSTANTIATION, LspErrorCodeTlv.UNACCEPTABLE_PARAMETERS, atFault,
                cause);
        }
    }

    private final Policy policy;

    Installer(Policy policy) {
        this.policy = policy;
    }

    /** Installs what a PCE asks for, if it accepted every failure and made optional whatever cannot be honored. */
    Verdict admit(Edit edit, Lsp lsp) throws RefusedException {
        var agreed = lsp.agreed();
        if (!Paths.suits(agreed.path(), lsp.setupType())) {
            return Declined.unacceptable(List.of(), "the path is too long, or has hops that do not suit its type");
        }
        var failures = edit.dataPlane().check(setup(lsp, agreed.path(), agreed.binding()));
        if (failures.contains(new Failure.BindingUnavailable())) {
            requireHoldable(agreed);
        }
        var unmet = new ArrayList<PcepObject>();
        for (var failure : failures) {
            if (failure instanceof Failure.CannotHonor cannot) {
                unmet.add(cannot.attribute());
            } else if (failure instanceof Failure.PathUnresolved unresolved
                    && !agreed.acceptDown().contains(DownCause.PATH_UNRESOLVED)) {
                if (lsp.setupType() == PathSetupType.SR_MPLS) {
                    throw new RefusedException(unresolved.error(), "the path does not resolve");
                }
                return new Declined(unresolved.error(), LspErrorCodeTlv.RSVP_SIGNALING_ERROR, List.of(),
                    "the path cannot be signaled");
            }
        }
        var atFault = unmet.stream().filter(object -> object.flags().processingRule()).toList();
        if (!atFault.isEmpty()) {
            return Declined.unacceptable(atFault, "a required constraint cannot be honored");
        }
        var causes = causes(failures);
        if (!agreed.acceptDown().containsAll(causes)) {
            return Declined.unacceptable(List.of(), "no S-BFD session is left");
        }
        var marked = agreed.objects().stream()
            .map(object -> unmet.contains(object) ? object.withFlags(ObjectFlags.IGNORED) : object).toList();
        return new Accepted(install(edit, lsp.withAgreed(agreed.withObjects(marked)), causes));
    }

    /** Installs an LSP that nobody can be refused: any failure keeps it down. */
    Lsp place(Edit edit, Lsp lsp) {
        return install(edit, lsp, check(edit, lsp));
    }

    /** Checks an LSP again after a change in the data plane, and reports what the PCE can see of the result. */
    void recheck(Edit edit, Lsp lsp) {
        var was = lsp.forwarding();
        var causes = check(edit, lsp);
        // The PCE that accepted this failure is the one to recheck it (validation draft section 4.3.1).
        if (was.heldFor().contains(DownCause.SBFD_EXHAUSTED)
                && lsp.agreed().acceptDown().contains(DownCause.SBFD_EXHAUSTED)) {
            causes.add(DownCause.SBFD_EXHAUSTED);
        }
        if (causes.equals(was.heldFor())) {
            return;
        }
        var now = install(edit, lsp, causes);
        if (now.up() == was.up() && now.forwarding().bindingLabel().equals(was.bindingLabel())) {
            edit.put(now);
        } else {
            edit.report(now, null);
        }
    }

    /** Returns a configured LSP to its configuration. */
    Lsp revert(Edit edit, Lsp lsp) {
        return place(edit, lsp.withAgreed(Parameters.of(requireNonNull(lsp.configured()))));
    }

    // The binding bit stands in for error 32/2 only.
    private static void requireHoldable(Parameters agreed) throws RefusedException {
        if (!(agreed.binding() instanceof Binding.Specified specified)) {
            throw new RefusedException(PcepError.NO_BINDING_LEFT, "no label is free");
        }
        if (!agreed.acceptDown().contains(DownCause.BINDING_UNAVAILABLE)) {
            throw new RefusedException(PcepError.BINDING_UNAVAILABLE, "label " + specified.label() + " is not free");
        }
    }

    private Lsp install(Edit edit, Lsp lsp, Set<DownCause> causes) {
        var agreed = lsp.agreed();
        if (causes.contains(DownCause.BINDING_UNAVAILABLE) && policy.has(Policy.Option.BINDING_FALLBACK)
                && edit.dataPlane().check(setup(lsp, Ero.EMPTY, Binding.DYNAMIC)).isEmpty()) {
            causes.remove(DownCause.BINDING_UNAVAILABLE);
            agreed = agreed.withBinding(Binding.DYNAMIC);
        }
        boolean up = causes.isEmpty() && agreed.administrative() && !agreed.path().isEmpty();
        var label = edit.dataPlane().install(setup(lsp, up ? agreed.path() : Ero.EMPTY,
            causes.contains(DownCause.BINDING_UNAVAILABLE) ? Binding.NONE : agreed.binding()));
        int lspId = lsp.forwarding().lspId();
        if (up && (lspId == 0 || resignaled(edit, lsp))) {
            lspId = lspId % MAX_LSP_ID + 1;
        }
        return lsp.withAgreed(agreed).withForwarding(new Forwarding(up, label, causes, lspId));
    }

    // Make-before-break (RFC 8231 section 6.2).
    private static boolean resignaled(Edit edit, Lsp lsp) {
        return lsp.setupType() == PathSetupType.RSVP_TE && edit.table().get(lsp.plspId()).filter(old ->
            old.up() && !old.agreed().path().subobjects().equals(lsp.agreed().path().subobjects())).isPresent();
    }

    private static Set<DownCause> check(Edit edit, Lsp lsp) {
        return causes(edit.dataPlane().check(setup(lsp, lsp.agreed().path(), lsp.agreed().binding())));
    }

    private static Set<DownCause> causes(List<Failure> failures) {
        var causes = EnumSet.noneOf(DownCause.class);
        for (var failure : failures) {
            if (failure instanceof Failure.BindingUnavailable) {
                causes.add(DownCause.BINDING_UNAVAILABLE);
            } else if (failure instanceof Failure.PathUnresolved) {
                causes.add(DownCause.PATH_UNRESOLVED);
            } else if (failure instanceof Failure.SbfdExhausted) {
                causes.add(DownCause.SBFD_EXHAUSTED);
            }
        }
        return causes;
    }

    // An LSP that is not to be up needs no path, and one without a path has no constraint to honor.
    private static LspSetup setup(Lsp lsp, Ero path, Binding binding) {
        var wanted = lsp.agreed().administrative() ? path : Ero.EMPTY;
        var attributes = wanted.isEmpty() ? List.<PcepObject>of() : lsp.agreed().objects().stream()
            .filter(object -> !object.flags().ignored() && !Report.isActual(object)).toList();
        return new LspSetup(lsp.plspId(), lsp.name(), lsp.setupType(), lsp.destination(), wanted, binding, attributes);
    }
}
