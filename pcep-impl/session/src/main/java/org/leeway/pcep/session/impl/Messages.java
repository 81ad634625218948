package org.leeway.pcep.session.impl;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.ObjectGroup;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.route.SidKind;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Role;

/** What the rules of both directions ask about a message. */
final class Messages {
    private Messages() {
    }

    /** Tells whether a message is one that only the other role sends. */
    static boolean foreignTo(Role sender, Message message) {
        return sender == Role.PCE ? message instanceof PcReq || message instanceof PcRpt
            : message instanceof PcRep || message instanceof PcUpd || message instanceof PcInitiate;
    }

    /** Returns the entries of a stateful message, and none for any other. */
    static List<? extends LspEntry> entries(Message message) {
        if (message instanceof PcRpt report) {
            return report.reports();
        }
        if (message instanceof PcUpd update) {
            return update.updates();
        }
        return message instanceof PcInitiate initiate ? initiate.requests() : List.of();
    }

    /** Tells whether an entry says nothing about a setup type: the marker that ends synchronization. */
    static boolean endOfSync(LspEntry entry) {
        return entry instanceof Report report && report.endOfSync();
    }

    /** Tells whether a report delegates an LSP of the PCC's own, which needs the update capability. */
    static boolean delegates(Report report) {
        return report.lsp().delegate() && !report.lsp().create();
    }

    /** Tells whether an entry creates an SR LSP without the association that RFC 9862 4 then demands. */
    static boolean lacksSrPolicy(LspEntry entry, Capabilities negotiated) {
        return negotiated.srPolicy() && entry instanceof InitiateRequest.Create
            && entry.setupType() == PathSetupType.SR_MPLS && srPolicies(entry.associations()) == 0;
    }

    static long srPolicies(List<AssociationObject> associations) {
        return associations.stream()
            .filter(association -> association.type() == AssociationObject.SR_POLICY && !association.remove()).count();
    }

    /** Returns how many SIDs a path has. */
    static long depth(Ero ero) {
        return ero.subobjects().stream().filter(SrHop.class::isInstance).count();
    }

    /** Tells whether a path has a segment whose SID the PCC must find. */
    static boolean needsNaiResolution(Ero ero) {
        return ero.subobjects().stream()
            .anyMatch(subobject -> subobject instanceof SrHop hop && hop.sidKind() == SidKind.ABSENT);
    }

    /** Tells whether a metric bounds the SID depth above what the session allows (RFC 8664 4.5). */
    static boolean exceedsMsd(PcepObject object, Capabilities negotiated) {
        return object instanceof MetricObject metric && metric.type() == MetricType.SID_DEPTH && metric.bound()
            && negotiated.msd().isPresent() && metric.value() > negotiated.msd().orElseThrow();
    }

    /** Returns the flags without their contradiction: if P and I are both set, P wins. */
    static ObjectFlags consistent(PcepObject object) {
        return object.flags().processingRule() ? ObjectFlags.REQUIRED : object.flags();
    }

    /** Tells whether the I flag has a meaning in an entry (RFC 9753 3.3). */
    static boolean carriesIgnored(LspEntry entry) {
        return entry instanceof Update || entry instanceof Report && entry.srpId() != 0;
    }

    /** Returns a stateful message of the same kind with each entry changed, keeping its Java type. */
    static Message mapEntries(Message message, Function<LspEntry, ObjectGroup> change) {
        var entries = entries(message).stream().map(change);
        if (message instanceof PcRpt) {
            return new PcRpt(entries.map(Report.class::cast).toList());
        }
        return message instanceof PcUpd ? new PcUpd(entries.map(Update.class::cast).toList())
            : new PcInitiate(entries.map(InitiateRequest.class::cast).toList());
    }

    /** Returns an entry with only the associations and attributes that pass a test. */
    static LspEntry keep(LspEntry entry, Predicate<PcepObject> test) {
        if (entry.associations().stream().allMatch(test) && entry.attributes().stream().allMatch(test)) {
            return entry;
        }
        var associations = entry.associations().stream().filter(test).toList();
        var attributes = entry.attributes().stream().filter(test).toList();
        if (entry instanceof Report report) {
            return report.withAssociations(associations).withAttributes(attributes);
        }
        if (entry instanceof Update update) {
            return new Update(update.srp(), update.lsp(), associations, update.ero(), attributes);
        }
        if (entry instanceof InitiateRequest.Create create) {
            return new InitiateRequest.Create(create.srp(), create.lsp(), create.endPoints(), create.ero(),
                associations, attributes);
        }
        var srp = requireNonNull(entry.srp());
        return srp.remove() ? new InitiateRequest.Delete(srp, entry.lsp(), attributes)
            : new InitiateRequest.Adopt(srp, entry.lsp(), attributes);
    }
}
