package org.leeway.pcep.session.impl;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.SessionConfig;

/** The rules for an entry of a PCRpt, PCUpd or PCInitiate. One that breaks them rejects its whole message. */
final class EntryRules {
    private final ObjectRules rules;
    private final Capabilities negotiated;

    EntryRules(SessionConfig config, Negotiation negotiation) {
        rules = new ObjectRules(config, negotiation);
        negotiated = negotiation.negotiated();
    }

    Optional<Violation> check(LspEntry entry) {
        return setupType(entry)
            .or(() -> negotiated.relax() ? flagged(entry) : Optional.empty())
            .or(() -> rules.associations(entry.associations()))
            .or(() -> entry instanceof Report report ? report(report) : request(entry))
            .or(() -> binding(entry));
    }

    private Optional<Violation> setupType(LspEntry entry) {
        return Messages.endOfSync(entry) ? Optional.empty()
            : rules.setupType(entry.setupType(), entry instanceof Report && entry.srpId() != 0);
    }

    // RFC 9753 3.2 and 3.4
    private Optional<Violation> flagged(LspEntry entry) {
        return Violation.first(mandatory(entry), ObjectRules::mandatory).or(() -> rules.required(entry.objects()));
    }

    // RFC 8231 7.3.1, RFC 8664 4.2
    private static Optional<Violation> report(Report report) {
        return report.setupType() == PathSetupType.RSVP_TE && !report.endOfSync()
                && report.lsp().identifiers().isEmpty()
            ? Violation.fatal(PcepError.LSP_IDENTIFIERS_MISSING,
                "RSVP-TE LSP " + report.lsp().plspId() + " was reported without its identifiers")
            : Optional.empty();
    }

    private Optional<Violation> request(LspEntry entry) {
        // RFC 8281 5.3
        if (entry instanceof InitiateRequest.Create && entry.lsp().plspId() != 0) {
            return Violation.of(PcepError.NON_ZERO_PLSP_ID, "a new LSP cannot have a PLSP-ID");
        }
        if (Messages.lacksSrPolicy(entry, negotiated)) {
            return Violation.of(PcepError.SR_POLICY_ASSOCIATION_MISSING, "a new SR LSP has no SR Policy association");
        }
        return Violation.first(entry.objects(), this::requested);
    }

    private Optional<Violation> requested(PcepObject object) {
        if (object instanceof Ero ero) {
            return rules.path(ero);
        }
        // Without RELAX nothing is optional (RFC 8231 6.2), except what asks nothing of the path.
        boolean informational = object instanceof VendorInformationObject
            || object instanceof MetricObject metric && !metric.bound();
        return negotiated.relax() || informational ? Optional.empty() : rules.supported(object);
    }

    // RFC 9604 5 and 8
    private static Optional<Violation> binding(LspEntry entry) {
        for (var tlv : entry.lsp().tlvs()) {
            if (tlv instanceof PathBindingTlv binding) {
                if (entry.lsp().pceAllocation()) {
                    return Violation.fatal(PcepError.PCECC_NOT_ADVERTISED, "a binding is for the PCE to allocate");
                }
                int label = binding.label().orElse(Binding.Specified.MIN_LABEL);
                // To withdraw a label that the LSP does not have is another error, which the PCC finds.
                if (label < Binding.Specified.MIN_LABEL && !(binding.remove() && entry instanceof Update)) {
                    return Violation.of(entry instanceof Report ? PcepError.BAD_LABEL_VALUE : PcepError.INVALID_BINDING,
                        "binding label " + label + " is reserved");
                }
            }
        }
        return Optional.empty();
    }

    private static List<PcepObject> mandatory(LspEntry entry) {
        if (entry instanceof Report report) {
            return List.of(report.lsp(), report.ero());
        }
        if (entry instanceof Update update) {
            return List.of(update.srp(), update.lsp(), update.ero());
        }
        if (entry instanceof InitiateRequest.Create create) {
            return List.of(create.srp(), create.lsp(), create.ero());
        }
        return List.of(requireNonNull(entry.srp()), entry.lsp());
    }
}
