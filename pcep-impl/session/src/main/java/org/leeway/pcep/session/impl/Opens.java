package org.leeway.pcep.session.impl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.leeway.pcep.api.object.OpenObject;
import org.leeway.pcep.api.tlv.AssociationTypeListTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.PathSetupTypeCapabilityTlv;
import org.leeway.pcep.api.tlv.SrCapabilityTlv;
import org.leeway.pcep.api.tlv.SrPolicyCapabilityTlv;
import org.leeway.pcep.api.tlv.StatefulCapabilityTlv;
import org.leeway.pcep.api.tlv.Tlv;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.Role;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.Timers;

/** Capabilities into an Open, and out of one. */
public final class Opens {
    private Opens() {
    }

    /** Returns the Open that a configuration makes. */
    public static OpenObject build(SessionConfig config, Timers timers, int sessionId) {
        var offer = config.capabilities();
        var tlvs = new ArrayList<Tlv>();
        if (offer.stateful()) {
            tlvs.add(StatefulCapabilityTlv.PASSIVE.withUpdate(offer.update()).withInstantiation(offer.instantiation())
                .withRelax(offer.relax()).withDownCapable(config.downCodePoints(), offer.downCapable()));
        }
        if (!offer.pathSetupTypes().equals(Set.of(PathSetupType.RSVP_TE))) {
            var segmentRouting = config.role() == Role.PCE ? SrCapabilityTlv.PCE
                : new SrCapabilityTlv(offer.resolvesNai(), offer.msd().isEmpty(), offer.msd().orElse(0));
            tlvs.add(new PathSetupTypeCapabilityTlv(sorted(offer.pathSetupTypes()),
                offer.pathSetupTypes().contains(PathSetupType.SR_MPLS) ? List.of(segmentRouting) : List.of()));
        }
        if (!offer.associationTypes().isEmpty()) {
            tlvs.add(new AssociationTypeListTlv(offer.associationTypes().stream().sorted().toList()));
        }
        if (offer.srPolicy()) {
            tlvs.add(SrPolicyCapabilityTlv.BASIC.withStateless(true));
        }
        // RFC 5440 7.3: without Keepalives the dead timer should be 0.
        return OpenObject.of(timers.keepalive(), timers.keepalive() == 0 ? 0 : timers.deadTimer(), sessionId, tlvs);
    }

    /** Tells whether two configurations make different Opens. */
    static boolean differ(SessionConfig one, SessionConfig other) {
        return one.role() != other.role() || !build(one, one.timers(), 0).equals(build(other, other.timers(), 0));
    }

    static Capabilities read(OpenObject open, SessionConfig config) {
        var stateful = open.tlv(StatefulCapabilityTlv.class);
        var flags = stateful.orElse(StatefulCapabilityTlv.PASSIVE);
        // RFC 8664 5.1: the sub-TLV's content means something only from a PCC.
        var depth = srCapability(open).filter(tlv -> config.role() == Role.PCE).orElse(SrCapabilityTlv.PCE);
        return new Capabilities(stateful.isPresent(), flags.update(), flags.instantiation(), flags.relax(),
            flags.downCapable(config.downCodePoints()), setupTypes(open),
            depth.unlimitedDepth() || depth.maxSidDepth() == 0 ? OptionalInt.empty()
                : OptionalInt.of(depth.maxSidDepth()),
            depth.resolvesNai(),
            open.tlv(AssociationTypeListTlv.class).map(tlv -> Set.copyOf(tlv.associationTypes())).orElse(Set.of()),
            open.tlv(SrPolicyCapabilityTlv.class).isPresent());
    }

    static Negotiation negotiate(SessionConfig config, OpenObject localOpen, OpenObject peerOpen) {
        var ours = config.capabilities();
        var theirs = read(peerOpen, config);
        var pcc = config.role() == Role.PCC ? ours : theirs;
        var both = new Capabilities(ours.stateful() && theirs.stateful(), ours.update() && theirs.update(),
            ours.instantiation() && theirs.instantiation(), ours.relax() && theirs.relax(),
            ours.downCapable() && theirs.downCapable(), common(ours.pathSetupTypes(), theirs.pathSetupTypes()),
            pcc.msd(), pcc.resolvesNai(), common(ours.associationTypes(), theirs.associationTypes()), false);
        return new Negotiation(ours, theirs, both.withSrPolicy(ours.srPolicy() && theirs.srPolicy()), localOpen,
            peerOpen);
    }

    /** Returns the setup types of an Open (RFC 8408 3, RFC 8664 appendix A). */
    static Set<PathSetupType> setupTypes(OpenObject open) {
        return open.tlv(PathSetupTypeCapabilityTlv.class).map(tlv -> Set.copyOf(tlv.setupTypes()))
            .orElseGet(() -> open.tlv(SrCapabilityTlv.class).isPresent()
                ? Set.of(PathSetupType.RSVP_TE, PathSetupType.SR_MPLS) : Set.of(PathSetupType.RSVP_TE));
    }

    /** Returns the SR capability that counts: the one at the top level only where there is no list of types. */
    static Optional<SrCapabilityTlv> srCapability(OpenObject open) {
        var list = open.tlv(PathSetupTypeCapabilityTlv.class);
        return list.isEmpty() ? open.tlv(SrCapabilityTlv.class)
            : list.filter(tlv -> tlv.setupTypes().contains(PathSetupType.SR_MPLS))
                .flatMap(PathSetupTypeCapabilityTlv::srCapability);
    }

    static List<PathSetupType> sorted(Set<PathSetupType> types) {
        return types.stream().sorted(Comparator.comparingInt(PathSetupType::code)).toList();
    }

    private static <T> Set<T> common(Set<T> one, Set<T> other) {
        return one.stream().filter(other::contains).collect(Collectors.toSet());
    }
}
