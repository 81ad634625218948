package org.leeway.pcep.session.impl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.ObjectGroup;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Reply;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.message.StartTls;
import org.leeway.pcep.api.message.UnknownMessage;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.UnknownObject;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.Role;
import org.leeway.pcep.session.SessionConfig;

/** Decides what of a message the role gets, and what the peer gets a PCErr for. */
record InboundRules(SessionConfig config, Negotiation negotiation, Tally tally) {
    /** The PCErrs to send, and then what to deliver. */
    record Verdict(List<Rejection> rejections, Optional<Message> accepted) {
    }

    Verdict judge(Message message) {
        var entries = Messages.entries(message);
        entries.forEach(entry -> tally.inspect(entry.srp()));
        var rules = new EntryRules(config, negotiation);
        var violation = permitted(message).or(() -> Violation.first(entries, rules::check));
        if (violation.isPresent()) {
            return new Verdict(List.of(Rejection.of(message.type(), entries, violation.orElseThrow())),
                Optional.empty());
        }
        var rejections = new ArrayList<Rejection>();
        return new Verdict(rejections, accept(message, rejections));
    }

    private Optional<Message> accept(Message message, List<Rejection> rejections) {
        var rules = new RequestRules(config, negotiation);
        if (message instanceof PcReq request) {
            // RFC 5440 7.2: only the requests at fault are rejected.
            var requests = sift(message, request.requests(), Request::rp, each -> rules.check(each, request.svecs()),
                rejections).map(each -> each.withAssociations(usable(each.associations()))).toList();
            return requests.isEmpty() ? Optional.empty()
                : Optional.of(new PcReq(request.svecs(), requests).mapFlags(each -> each.flags().withIgnored(false)));
        }
        if (message instanceof PcRep reply) {
            var replies = sift(message, reply.replies(), Reply::rp, rules::check, rejections)
                .map(each -> each.withAssociations(usable(each.associations()))).toList();
            return replies.isEmpty() ? Optional.empty()
                : Optional.of(new PcRep(reply.svecs(), replies).mapFlags(Messages::consistent));
        }
        if (message instanceof PcErr error) {
            error.groups().forEach(group -> group.srps().forEach(tally::inspect));
        }
        return Optional.of(Messages.entries(message).isEmpty() ? message
            : Messages.mapEntries(message, entry -> normalize(entry, rejections)));
    }

    private Optional<Violation> permitted(Message message) {
        if (message instanceof StartTls) {
            return Violation.fatal(StartTlsErrors.AFTER_EXCHANGE, "a StartTLS came in a session that is up");
        }
        if (message instanceof Open) {
            return Violation.of(PcepError.SECOND_SESSION, "an Open came in a session that is up");
        }
        // RFC 5440 6.9
        if (message instanceof UnknownMessage
                || Messages.foreignTo(config.role() == Role.PCE ? Role.PCC : Role.PCE, message)) {
            return Violation.of(PcepError.CAPABILITY_NOT_SUPPORTED,
                "a " + config.role() + " does not accept " + Names.of(message.type()));
        }
        // RFC 8231 5.4
        var negotiated = negotiation.negotiated();
        if (!negotiated.stateful() && !Messages.entries(message).isEmpty()) {
            return Violation.fatal(message instanceof PcRpt ? PcepError.REPORT_NOT_ADVERTISED
                : PcepError.UPDATE_NOT_ADVERTISED, Names.of(message.type()) + " came in a stateless session");
        }
        if (message instanceof PcUpd update && !negotiated.update()) {
            return Violation.of(PcepError.LSP_NOT_DELEGATED, "updates were not negotiated",
                quoted(update.updates().get(0)));
        }
        // RFC 8281 4 names no error.
        if (message instanceof PcInitiate && !negotiated.instantiation()) {
            return Violation.of(PcepError.CAPABILITY_NOT_SUPPORTED, "PCE-initiated LSPs were not negotiated");
        }
        return Optional.empty();
    }

    private <T extends ObjectGroup> Stream<T> sift(Message message, List<T> groups, Function<T, RpObject> rpOf,
            Function<T, Optional<Violation>> rule, List<Rejection> rejections) {
        var accepted = new ArrayList<T>();
        for (var group : groups) {
            var rp = rpOf.apply(group);
            // RFC 5440 7.4.2
            var rejection = rp.requestId() == 0 ? Optional.of(Rejection.unknownRequest(message.type(), rp))
                : rule.apply(group).map(violation -> Rejection.of(message.type(), rp, violation));
            if (rejection.isPresent()) {
                rejections.add(rejection.orElseThrow());
            } else {
                tally.skipUnknown(group.objects());
                accepted.add(group);
            }
        }
        return accepted.stream();
    }

    private ObjectGroup normalize(LspEntry received, List<Rejection> rejections) {
        boolean isReport = received instanceof Report;
        var entry = received instanceof Report report ? tolerate(report, rejections) : received;
        if (tally.skipUnknown(entry.attributes()) || !entry.associations().isEmpty()) {
            entry = Messages.keep(entry, object -> object instanceof AssociationObject association ? usable(association)
                : !(isReport && object instanceof UnknownObject));
        }
        if (!negotiation.negotiated().relax()) {
            return entry.mapFlags(object -> ObjectFlags.NONE);
        }
        return entry.mapFlags(Messages.carriesIgnored(entry) ? Messages::consistent
            : object -> object.flags().withIgnored(false));
    }

    /** Sends the errors that a report must get but need not be lost for, which would end a synchronization. */
    private Report tolerate(Report report, List<Rejection> rejections) {
        var negotiated = negotiation.negotiated();
        Consumer<Violation> warn = violation -> rejections.add(Rejection.of(PcRpt.TYPE, List.of(report), violation)
            .untold());
        if (!negotiated.relax() && !report.associations().stream().allMatch(this::usable)) {
            Violation.of(PcepError.UNSUPPORTED_ASSOCIATION_TYPE, "an association was left out").ifPresent(warn);
        }
        if (negotiated.update() || !Messages.delegates(report)) {
            return report;
        }
        Violation.of(PcepError.LSP_NOT_DELEGATED, "delegation was not negotiated", quoted(report)).ifPresent(warn);
        return report.withLsp(report.lsp().withDelegate(false));
    }

    /** Returns an LSP for a PCErr, without its TLVs: a binding there has the peer close (RFC 9604 5). */
    private static LspObject quoted(LspEntry entry) {
        return entry.lsp().withFlags(ObjectFlags.NONE).withTlvs(List.of());
    }

    private List<AssociationObject> usable(List<AssociationObject> associations) {
        return associations.stream().filter(this::usable).toList();
    }

    private boolean usable(AssociationObject association) {
        return negotiation.negotiated().associationTypes().contains(association.type());
    }
}
