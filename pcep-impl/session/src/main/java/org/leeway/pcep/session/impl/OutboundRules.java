package org.leeway.pcep.session.impl;

import java.util.function.Predicate;
import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.ObjectGroup;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.StartTls;
import org.leeway.pcep.api.message.UnknownMessage;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.NotNegotiatedException;
import org.leeway.pcep.session.Role;
import org.leeway.pcep.session.SessionConfig;

/** Keeps a role from sending what was not negotiated, and puts the P and I flags right. */
record OutboundRules(SessionConfig config, Negotiation negotiation) {
    Message prepare(Message message) {
        if (Messages.foreignTo(config.role(), message) || message instanceof Open || message instanceof Close
                || message instanceof StartTls || message instanceof UnknownMessage) {
            throw new NotNegotiatedException(
                "a " + config.role() + " cannot send " + Names.of(message.type()) + " in a session");
        }
        if (message instanceof PcErr || message instanceof PcNtf) {
            // RFC 5440 7.4, RFC 8786 3.1
            return message.mapFlags(object -> object instanceof RpObject || object instanceof SrpObject
                || object instanceof LspObject ? ObjectFlags.NONE : object.flags());
        }
        if (message instanceof PcReq && message.objects().stream()
                .anyMatch(object -> Messages.exceedsMsd(object, negotiation.negotiated()))) {
            throw new NotNegotiatedException("the bound on SID depth is above the session's MSD");
        }
        var entries = Messages.entries(message);
        entries.forEach(this::checkEntry);
        message.objects().forEach(this::checkObject);
        return entries.isEmpty() ? message.mapFlags(object -> statelessFlags(message, object))
            : Messages.mapEntries(message, this::statefulFlags);
    }

    private void checkEntry(LspEntry entry) {
        require(Capabilities::stateful, "stateful PCEP");
        if (entry instanceof Update || entry instanceof Report report && Messages.delegates(report)) {
            require(Capabilities::update, "the delegation and update of LSPs");
        } else if (entry instanceof InitiateRequest) {
            require(Capabilities::instantiation, "PCE-initiated LSPs");
        }
        if (!Messages.endOfSync(entry)) {
            requireSetupType(entry.setupType());
        }
        if (Messages.lacksSrPolicy(entry, negotiation.negotiated())) {
            throw new NotNegotiatedException("in this session a new SR LSP needs an SR Policy association");
        }
    }

    private void checkObject(PcepObject object) {
        if (object instanceof SrpObject srp && !srp.acceptDown().isEmpty()) {
            require(Capabilities::downCapable, "LSPs that are created down");
        } else if (object instanceof LspObject) {
            require(Capabilities::stateful, "stateful PCEP");
        } else if (object instanceof AssociationObject association) {
            require(offer -> offer.associationTypes().contains(association.type())
                && (offer.srPolicy() || association.type() != AssociationObject.SR_POLICY),
                "association type " + association.type());
        } else if (object instanceof RpObject rp) {
            checkRequest(rp);
        } else if (object instanceof Ero ero && config.role() == Role.PCE) {
            new ObjectRules(config, negotiation).path(ero).ifPresent(violation -> {
                throw new NotNegotiatedException(violation.cause());
            });
        }
    }

    private void checkRequest(RpObject rp) {
        requireSetupType(rp.setupType());
        if (config.role() == Role.PCC && !negotiation.peerComputes(rp.setupType())) {
            throw new NotNegotiatedException("the peer does not offer PCReq for SR Policies");
        }
    }

    private void requireSetupType(PathSetupType type) {
        if (!negotiation.negotiated().pathSetupTypes().contains(type)) {
            require(offer -> offer.pathSetupTypes().contains(type), "path setup type " + type);
        }
    }

    private void require(Predicate<Capabilities> capability, String name) {
        if (!capability.test(negotiation.negotiated())) {
            throw new NotNegotiatedException(capability.test(negotiation.advertised())
                ? "the peer does not offer " + name : "this " + config.role() + " is not configured to offer " + name);
        }
    }

    // RFC 9753 3.2 and 3.3
    private ObjectGroup statefulFlags(LspEntry entry) {
        if (!negotiation.negotiated().relax()) {
            return Messages.keep(entry, object -> object.flags() != ObjectFlags.IGNORED)
                .mapFlags(object -> ObjectFlags.NONE);
        }
        boolean carriesIgnored = Messages.carriesIgnored(entry);
        return entry.mapFlags(object -> {
            if (object instanceof SrpObject || object instanceof LspObject || object instanceof Ero
                    || object instanceof EndPointsObject) {
                return ObjectFlags.REQUIRED;
            }
            if (object instanceof Rro || entry instanceof Report report && isActual(report, object)) {
                return ObjectFlags.NONE;
            }
            return carriesIgnored ? Messages.consistent(object) : object.flags().withIgnored(false);
        });
    }

    // An intended attribute may equal an actual one, so equality does not tell them apart.
    private static boolean isActual(Report report, PcepObject object) {
        return report.actualAttributes().stream().anyMatch(actual -> actual == object)
            && report.attributes().stream().noneMatch(intended -> intended == object);
    }

    // RFC 5440 7.2, 7.4 and 7.6; RFC 8786 3.1
    private static ObjectFlags statelessFlags(Message message, PcepObject object) {
        if (object instanceof RpObject || object instanceof EndPointsObject) {
            return ObjectFlags.REQUIRED;
        }
        if (object instanceof LspObject) {
            return ObjectFlags.NONE;
        }
        return message instanceof PcReq ? object.flags().withIgnored(false) : Messages.consistent(object);
    }
}
