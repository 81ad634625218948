package org.leeway.pcep.pcc;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.SrPolicyIdTlv;

/** Carries out the requests of a PCInitiate (RFC 8281 sections 5.3, 5.4 and 6). */
final class Initiations {
    private final PccConfig config;
    private final Installer installer;
    private final Intake intake;

    Initiations(PccConfig config, Installer installer, Intake intake) {
        this.config = config;
        this.installer = installer;
        this.intake = intake;
    }

    void apply(Edit edit, InitiateRequest request) throws RefusedException {
        if (!intake.negotiated().update()) {
            // The PCC must delegate what a PCE creates (RFC 8281 section 6).
            throw new RefusedException(PcepError.LSP_NOT_DELEGATED, "delegation was not negotiated");
        }
        if (request instanceof InitiateRequest.Create create) {
            create(edit, create);
        } else if (request instanceof InitiateRequest.Adopt) {
            adopt(edit, request);
        } else if (request.lsp().plspId() == 0) {
            edit.table().all().stream().filter(lsp -> lsp.initiated() && lsp.delegated())
                .forEach(lsp -> edit.remove(lsp, request));
        } else {
            var lsp = Targets.delegated(edit, request);
            Targets.requireInitiated(lsp);
            edit.remove(lsp, request);
        }
    }

    private static void adopt(Edit edit, InitiateRequest request) throws RefusedException {
        var lsp = Targets.existing(edit, request);
        Targets.requireInitiated(lsp);
        if (!lsp.orphan()) {
            throw Targets.refusal(PcepError.NON_ZERO_PLSP_ID, lsp, "is not an orphan");
        }
        Targets.requireSetupType(lsp, request);
        edit.report(lsp.withDelegation(true), request);
    }

    private void create(Edit edit, InitiateRequest.Create request) throws RefusedException {
        var name = request.lsp().name().orElse("");
        if (name.isEmpty() || name.length() > Lsp.MAX_NAME_LENGTH) {
            throw new RefusedException(PcepError.UNACCEPTABLE_INSTANTIATION, "the name is empty or too long");
        }
        // The name of an orphan may be used again (RFC 8281 section 5.3). The new LSP takes its place.
        var orphan = edit.table().named(name).orElse(null);
        if (orphan != null && (!orphan.orphan() || orphan.setupType() != request.setupType())) {
            throw Targets.refusal(PcepError.SYMBOLIC_NAME_IN_USE, orphan, "exists");
        }
        if (orphan == null && edit.table().size() >= config.policy().maxLsps()) {
            throw new RefusedException(PcepError.INITIATED_LSP_LIMIT_REACHED,
                "the limit of " + config.policy().maxLsps() + " LSPs is reached");
        }
        var destination = destination(request);
        var verdict = installer.admit(edit, new Lsp(orphan == null ? edit.table().nextId() : orphan.plspId(), name,
            request.setupType(), source(request, destination), destination, null, parameters(edit, request, name),
            orphan == null ? Forwarding.NONE : orphan.forwarding(), true));
        if (verdict instanceof Installer.Accepted accepted) {
            edit.report(accepted.lsp(), request);
        } else if (verdict instanceof Installer.Declined declined) {
            edit.send(peer -> peer.refuse(List.of(request), declined.error(), declined.cause(), List.of()));
        }
    }

    private Parameters parameters(Edit edit, InitiateRequest.Create request, String name) throws RefusedException {
        var objects = intake.objects(request);
        var twin = SrPolicies.in(objects).flatMap(edit.table()::candidatePath).filter(lsp -> !lsp.name().equals(name));
        if (twin.isPresent()) {
            throw Targets.refusal(PcepError.CANDIDATE_PATH_ID_MISMATCH, twin.orElseThrow(), "has that identifier");
        }
        if (request.color().orElse(1) == 0) {
            throw new RefusedException(PcepError.UNACCEPTABLE_INSTANTIATION, "0 is not a color");
        }
        return new Parameters(request.ero(), Bindings.after(request, Binding.NONE, OptionalInt.empty()),
            Attributes.merge(objects, intake.remainingGroups(request, List.of())), request.color(),
            request.srp().acceptDown(), true, Parameters.Origin.PCE);
    }

    // RFC 8281 section 5.3 and RFC 9862 section 4.4. A label stack is a path even if its end has no known address.
    private InetAddress destination(InitiateRequest.Create request) throws RefusedException {
        var destination = Optional.ofNullable(request.endPoints()).map(EndPointsObject::destination)
            .or(() -> request.lsp().identifiers().filter(ids -> !ids.allPaths()).map(LspIdentifiersTlv::endpoint))
            .or(() -> SrPolicies.in(request.associations()).flatMap(policy -> policy.tlv(SrPolicyIdTlv.class))
                .map(SrPolicyIdTlv::endpoint))
            .or(() -> Paths.end(request.ero()));
        if (destination.isEmpty() && request.setupType() == PathSetupType.RSVP_TE) {
            throw new RefusedException(PcepError.UNACCEPTABLE_INSTANTIATION, "nothing names the destination");
        }
        return destination.orElse(Addresses.unspecified(config.routerId()));
    }

    private InetAddress source(InitiateRequest.Create request, InetAddress destination) {
        return Optional.ofNullable(request.endPoints()).map(EndPointsObject::source)
            .filter(source -> !source.isAnyLocalAddress())
            .orElseGet(() -> Addresses.inFamilyOf(destination, config.routerId()));
    }
}
