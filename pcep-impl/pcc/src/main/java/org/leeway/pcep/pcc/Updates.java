package org.leeway.pcep.pcc;

import java.util.List;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.PcepObject;

/** Carries out the requests of a PCUpd (RFC 8231 sections 5.7.3 and 6.2, RFC 9753 section 3.2.1.1). */
final class Updates {
    private final PccConfig config;
    private final Installer installer;
    private final Intake intake;

    Updates(PccConfig config, Installer installer, Intake intake) {
        this.config = config;
        this.installer = installer;
        this.intake = intake;
    }

    void apply(Edit edit, Update update) throws RefusedException {
        var lsp = Targets.delegated(edit, update);
        if (!update.lsp().delegate()) {
            edit.report(lsp.withDelegation(false), update);
            return;
        }
        Targets.requireSetupType(lsp, update);
        var policy = SrPolicies.in(update.associations());
        if (policy.isPresent() && intake.negotiated().srPolicy()) {
            SrPolicies.requireUnchanged(SrPolicies.of(lsp, config.routerId()), policy.orElseThrow());
        }
        var objects = intake.objects(update);
        var overridden = refusedOverrides(lsp, objects);
        if (!overridden.isEmpty()) {
            decline(edit, lsp, update, Installer.Declined.unacceptable(overridden, "P flags may not be changed"));
        } else if (update.ero().isEmpty()) {
            applyEmpty(edit, lsp, update, objects);
        } else {
            install(edit, lsp, update, parameters(lsp, update, objects));
        }
    }

    // The objects beside an empty ERO are only those that block, so the others stand (RFC 9753 section 3.3.1).
    private void applyEmpty(Edit edit, Lsp lsp, Update update, List<PcepObject> blocking) throws RefusedException {
        var wanted = parameters(lsp, update,
            Attributes.merge(blocking, Attributes.withoutAssociations(lsp.agreed().objects())));
        var choice = config.policy().onEmptyEro();
        if (acknowledgesDelegation(lsp, update, wanted)) {
            edit.report(lsp, update);
        } else if (choice == Policy.OnEmptyEro.REVOKE && !lsp.initiated()) {
            edit.report(installer.revert(edit, lsp.withDelegation(false)), update);
        } else if (choice == Policy.OnEmptyEro.KEEP) {
            install(edit, lsp, update, wanted.withPath(lsp.agreed().path()));
        } else {
            install(edit, lsp, update, wanted);
        }
    }

    // RFC 8231 gives an empty update two meanings (sections 5.7.1 and 6.2). One that asks for nothing at all, of an
    // LSP that no PCE has changed, is taken for the harmless one.
    private static boolean acknowledgesDelegation(Lsp lsp, Update update, Parameters wanted) {
        return lsp.agreed().origin() == Parameters.Origin.LOCAL && update.attributes().isEmpty()
            && update.associations().isEmpty() && wanted.administrative()
            && wanted.binding().equals(lsp.agreed().binding());
    }

    private Parameters parameters(Lsp lsp, Update update, List<PcepObject> objects) throws RefusedException {
        var old = lsp.agreed();
        var binding = Bindings.after(update, old.binding(), lsp.forwarding().bindingLabel());
        return new Parameters(update.ero(), binding,
            Attributes.merge(objects, intake.remainingGroups(update, old.objects())),
            old.color().isPresent() ? old.color() : update.color(), update.srp().acceptDown(),
            update.lsp().administrative() || !config.policy().has(Policy.Option.OBEY_ADMINISTRATIVE),
            Parameters.Origin.PCE);
    }

    private List<PcepObject> refusedOverrides(Lsp lsp, List<PcepObject> objects) {
        if (!intake.negotiated().relax() || !config.policy().has(Policy.Option.REFUSE_OVERRIDE)) {
            return List.of();
        }
        // They are named with the P flag that stands.
        return Attributes.withFlagsOf(lsp.configuredConstraints(), objects.stream()
            .filter(object -> Attributes.counterpart(object, lsp.configuredConstraints())
                .filter(own -> own.flags().processingRule() != object.flags().processingRule()).isPresent())
            .toList());
    }

    private void install(Edit edit, Lsp lsp, Update update, Parameters wanted) throws RefusedException {
        var verdict = installer.admit(edit, lsp.withAgreed(wanted));
        if (verdict instanceof Installer.Accepted accepted) {
            edit.report(accepted.lsp(), update);
        } else if (verdict instanceof Installer.Declined declined) {
            decline(edit, lsp, update, declined);
        }
    }

    private static void decline(Edit edit, Lsp lsp, Update update, Installer.Declined verdict) {
        edit.send(peer -> peer.decline(lsp, update, verdict));
    }
}
