package org.leeway.pcep.pcc;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.SymbolicPathNameTlv;
import org.leeway.pcep.api.tlv.Tlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;
import org.leeway.pcep.session.Capabilities;

/** Puts an LSP's state in the forms that one session negotiated. */
final class Reports {
    private static final int TUNNEL_ID_MASK = 0xFFFF;

    private final PccConfig config;
    private final Capabilities negotiated;

    Reports(PccConfig config, Capabilities negotiated) {
        this.config = config;
        this.negotiated = negotiated;
    }

    Report sync(Lsp lsp) {
        var report = change(lsp, lsp, null);
        return report.withLsp(report.lsp().withSync(true));
    }

    Report endOfSync() {
        return Report.END_OF_SYNC.withLsp(Report.END_OF_SYNC.lsp().withTlv(allPaths(config.routerId())));
    }

    /** Reports an LSP's state, and withdraws the binding and the associations that it had before. */
    Report change(Lsp before, Lsp lsp, @Nullable LspEntry request) {
        var objects = sendable(lsp.constraints(), lsp);
        if (request == null) {
            // The I flag has a meaning only in an answer (RFC 9753 section 3.3.2).
            objects.replaceAll(object -> object.withFlags(object.flags().withIgnored(false)));
        } else {
            request.attributes().stream().filter(object -> !understood(object))
                .forEach(object -> objects.add(object.withFlags(ObjectFlags.IGNORED)));
        }
        for (var left : Attributes.associations(before.agreed().objects())) {
            if (negotiated.associationTypes().contains(left.type())
                    && Attributes.counterpart(left, objects).isEmpty()) {
                objects.add(left.withRemove(true).withFlags(ObjectFlags.REQUIRED));
            }
        }
        return report(lsp, object(lsp, before.forwarding().bindingLabel(), errorCode(before, lsp)), request, objects);
    }

    /** Answers an update that was declined: the state is unchanged, and what was unacceptable stands alone. */
    Report declined(Lsp lsp, LspEntry request, Installer.Declined verdict) {
        var own = sendable(lsp.constraints(), lsp);
        if (verdict.code().equals(LspErrorCodeTlv.UNACCEPTABLE_PARAMETERS)) {
            own.removeIf(object -> !(object instanceof AssociationObject));
        }
        return report(lsp, object(lsp, OptionalInt.empty(), Optional.of(verdict.code())), request,
            Attributes.merge(verdict.atFault(), own));
    }

    /** Reports that an LSP is gone, with all its paths. */
    Report removed(Lsp lsp, @Nullable LspEntry request) {
        return Report.of(srp(lsp, request), flags(lsp).withRemove(true).withName(lsp.name())
            .withTlv(allPaths(lsp.destination())), Ero.EMPTY, List.of());
    }

    /** Reports that the path which an LSP had is gone, now that a new one is up (RFC 8231 section 6.2). */
    Report oldPathRemoved(Lsp before) {
        return Report.of(srp(before, null), flags(before).withRemove(true).withTlv(identifiers(before)),
            before.agreed().path(), List.of());
    }

    /** Asks for a path that meets an LSP's configured constraints (RFC 8231 section 5.8.1). */
    Request request(Lsp lsp, long requestId) {
        var objects = sendable(lsp.configuredConstraints(), lsp);
        return new Request(RpObject.of(requestId, lsp.setupType()), EndPointsObject.of(lsp.source(), lsp.destination()),
            negotiated.stateful() ? LspObject.of(lsp.plspId()) : null, Attributes.associations(objects), null,
            Attributes.withoutAssociations(objects));
    }

    private boolean understood(PcepObject object) {
        return config.session().support().objection(object).isEmpty();
    }

    private static Report report(Lsp lsp, LspObject object, @Nullable LspEntry request, List<PcepObject> objects) {
        var actual = new ArrayList<PcepObject>();
        var intended = new ArrayList<PcepObject>();
        for (var attribute : Attributes.withoutAssociations(objects)) {
            if (!Report.isActual(attribute)) {
                intended.add(attribute);
            } else if (lsp.up()) {
                actual.add(attribute.withFlags(ObjectFlags.NONE));
            }
        }
        var path = lsp.agreed().path();
        return new Report(srp(lsp, request), object, Attributes.associations(objects), path, actual,
            lsp.up() ? Paths.recorded(path) : null, intended);
    }

    /** Returns the objects less the associations that were not negotiated, and with the LSP's color. */
    private List<PcepObject> sendable(List<PcepObject> constraints, Lsp lsp) {
        var objects = new ArrayList<>(constraints);
        objects.removeIf(object -> object instanceof AssociationObject group
            && (group.type() == AssociationObject.SR_POLICY || !negotiated.associationTypes().contains(group.type())));
        if (negotiated.srPolicy() && lsp.setupType() == PathSetupType.SR_MPLS) {
            objects.add(0, SrPolicies.of(lsp, config.routerId()));
        } else {
            lsp.agreed().color().ifPresent(color -> objects.add(VendorInformationObject.ofColor(color)));
        }
        return objects;
    }

    private LspObject object(Lsp lsp, OptionalInt oldLabel, Optional<LspErrorCodeTlv> errorCode) {
        var tlvs = new ArrayList<Tlv>(List.of(new SymbolicPathNameTlv(lsp.name()), identifiers(lsp)));
        errorCode.ifPresent(tlvs::add);
        var label = lsp.forwarding().bindingLabel();
        if (config.policy().dialect() == Dialect.VENDOR) {
            label.ifPresent(value -> tlvs.add(new VendorBindingTlv(value)));
        } else {
            if (!oldLabel.equals(label)) {
                oldLabel.ifPresent(value -> tlvs.add(PathBindingTlv.ofLabel(value).withRemove(true)));
            }
            label.ifPresent(value -> tlvs.add(PathBindingTlv.ofLabel(value)));
        }
        return flags(lsp).withOperational(lsp.up() ? OperationalStatus.UP : OperationalStatus.DOWN).withTlvs(tlvs);
    }

    // RFC 8231 section 7.3.3. No code stands for a failed validation, so that is an unknown reason.
    private static Optional<LspErrorCodeTlv> errorCode(Lsp before, Lsp lsp) {
        var held = lsp.forwarding().heldFor();
        if (!lsp.agreed().administrative()) {
            return Optional.of(LspErrorCodeTlv.ADMINISTRATIVELY_DOWN);
        }
        if (lsp.setupType() == PathSetupType.RSVP_TE && held.contains(DownCause.PATH_UNRESOLVED)
                && !lsp.agreed().acceptDown().contains(DownCause.PATH_UNRESOLVED)) {
            return Optional.of(LspErrorCodeTlv.RSVP_SIGNALING_ERROR);
        }
        return !held.isEmpty() || before.up() && !lsp.up() ? Optional.of(LspErrorCodeTlv.UNKNOWN_REASON)
            : Optional.empty();
    }

    private static LspObject flags(Lsp lsp) {
        return LspObject.of(lsp.plspId()).withDelegate(lsp.delegated()).withCreate(lsp.initiated())
            .withAdministrative(lsp.agreed().administrative());
    }

    private static SrpObject srp(Lsp lsp, @Nullable LspEntry request) {
        return request == null ? SrpObject.of(0, lsp.setupType()) : SrpObject.of(request.srpId(), request.setupType())
            .withRemove(request instanceof InitiateRequest.Delete);
    }

    private static LspIdentifiersTlv identifiers(Lsp lsp) {
        return LspIdentifiersTlv.of(lsp.source(), lsp.forwarding().lspId(), lsp.plspId() & TUNNEL_ID_MASK,
            lsp.destination());
    }

    private static LspIdentifiersTlv allPaths(InetAddress family) {
        return LspIdentifiersTlv.of(Addresses.unspecified(family), 0, 0, Addresses.unspecified(family));
    }
}
