package org.leeway.pcep.session.impl;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.object.OpenObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.AssociationRangeTlv;
import org.leeway.pcep.api.tlv.AssociationTypeListTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Leniency;
import org.leeway.pcep.session.Role;
import org.leeway.pcep.session.SessionConfig;

/** The faults in a peer's Open that cannot be negotiated away. */
final class OpenRules {
    private static final int RESERVED_ASSOCIATION_ID = 0xFFFF;

    private OpenRules() {
    }

    static Optional<Violation> check(OpenObject open, SessionConfig config) {
        return associations(open, config.capabilities()).or(() -> setupTypes(open, config));
    }

    // RFC 8408 5, RFC 8664 5.1
    private static Optional<Violation> setupTypes(OpenObject open, SessionConfig config) {
        var ours = config.capabilities().pathSetupTypes();
        var theirs = Opens.setupTypes(open);
        if (Collections.disjoint(ours, theirs)) {
            return Violation.fatal(PcepError.MISMATCHED_SETUP_TYPE,
                "the peer offers " + Opens.sorted(theirs) + " and we offer " + Opens.sorted(ours));
        }
        if (!ours.contains(PathSetupType.SR_MPLS) || !theirs.contains(PathSetupType.SR_MPLS)) {
            return Optional.empty();
        }
        var capability = Opens.srCapability(open);
        if (capability.isEmpty() && !config.leniencies().contains(Leniency.MISSING_SR_CAPABILITY)) {
            return Violation.fatal(PcepError.SR_CAPABILITY_MISSING, "the peer offers SR-MPLS without its sub-TLV");
        }
        if (config.role() == Role.PCE
                && capability.filter(tlv -> !tlv.unlimitedDepth() && tlv.maxSidDepth() == 0).isPresent()) {
            return Violation.fatal(PcepError.MSD_ZERO, "the PCC can impose no label");
        }
        return Optional.empty();
    }

    // RFC 8697 4.1.1 and 5.1
    private static Optional<Violation> associations(OpenObject open, Capabilities ours) {
        for (int type : List.of(AssociationTypeListTlv.TYPE, AssociationRangeTlv.TYPE)) {
            if (open.tlvs().stream().filter(tlv -> tlv.type() == type).count() > 1) {
                return Violation.fatal(PcepError.INVALID_OPEN, "TLV " + type + " appears twice in the Open");
            }
        }
        var ranges = open.tlv(AssociationRangeTlv.class).map(AssociationRangeTlv::ranges).orElse(List.of()).stream()
            .filter(range -> ours.associationTypes().contains(range.associationType()))
            .sorted(Comparator.comparingInt(AssociationRangeTlv.Range::start))
            .toList();
        var firstFree = new HashMap<Integer, Integer>();
        for (var range : ranges) {
            int end = range.start() + range.count();
            if (range.start() < firstFree.getOrDefault(range.associationType(), 1) || range.count() == 0
                    || end > RESERVED_ASSOCIATION_ID) {
                return Violation.fatal(PcepError.INVALID_OPEN, "an ID range of association type "
                    + range.associationType() + " is empty, reserved or overlaps another");
            }
            firstFree.put(range.associationType(), end);
        }
        return Optional.empty();
    }
}
