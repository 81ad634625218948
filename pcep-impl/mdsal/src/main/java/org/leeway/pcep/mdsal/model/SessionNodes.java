package org.leeway.pcep.mdsal.model;

import java.util.EnumSet;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.pce.state.PccState;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Counters;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;

/** The {@code session} container of a router's state. */
public final class SessionNodes {
    private SessionNodes() {
    }

    public static ContainerNode session(final PccState.Connected connected, final boolean synchronised,
            final Counters counters) {
        final var negotiation = connected.session().negotiation();
        return Builder.container("session")
            .leaf("synchronized", synchronised)
            .leaf("session-creation", Values.time(connected.since()))
            .leaf("local-id", Uint8.valueOf(negotiation.localOpen().sessionId()))
            .leaf("remote-id", Uint8.valueOf(negotiation.peerOpen().sessionId()))
            .leaf("keepalive-timer", Uint8.valueOf(negotiation.localTimers().keepalive()))
            .leaf("peer-keepalive-timer", Uint8.valueOf(negotiation.peerTimers().keepalive()))
            .leaf("dead-timer", Uint8.valueOf(negotiation.localTimers().deadTimer()))
            .leaf("peer-dead-timer", Uint8.valueOf(negotiation.peerTimers().deadTimer()))
            .leaf("dialect", connected.dialect())
            .child(capabilities("advertised", negotiation.advertised()))
            .child(capabilities("received", negotiation.received()))
            .child(capabilities("negotiated", negotiation.negotiated()))
            .child(statistics(counters))
            .build();
    }

    public static ContainerNode statistics(final Counters counters) {
        return Builder.container("statistics")
            .leaf("pcreq-rcvd", Uint64.valueOf(counters.pcreqRcvd()))
            .leaf("pcrep-sent", Uint64.valueOf(counters.pcrepSent()))
            .leaf("pcrpt-rcvd", Uint64.valueOf(counters.pcrptRcvd()))
            .leaf("pcupd-sent", Uint64.valueOf(counters.pcupdSent()))
            .leaf("pcinitiate-sent", Uint64.valueOf(counters.pcinitiateSent()))
            .leaf("pcerr-sent", Uint64.valueOf(counters.pcerrSent()))
            .leaf("pcerr-rcvd", Uint64.valueOf(counters.pcerrRcvd()))
            .leaf("pcntf-sent", Uint64.valueOf(counters.pcntfSent()))
            .leaf("pcntf-rcvd", Uint64.valueOf(counters.pcntfRcvd()))
            .leaf("keepalive-sent", Uint64.valueOf(counters.keepaliveSent()))
            .leaf("keepalive-rcvd", Uint64.valueOf(counters.keepaliveRcvd()))
            .leaf("unknown-rcvd", Uint64.valueOf(counters.unknownRcvd()))
            .leaf("corrupt-rcvd", Uint64.valueOf(counters.corruptRcvd()))
            .leaf("unknown-srp-flags-rcvd", Uint64.valueOf(counters.unknownSrpFlagsRcvd()))
            .leaf("unknown-objects-skipped", Uint64.valueOf(counters.unknownObjectsSkipped()))
            .build();
    }

    static ContainerNode capabilities(final String name, final Capabilities capabilities) {
        final var setupTypes = EnumSet.noneOf(Signalling.class);
        if (capabilities.pathSetupTypes().contains(PathSetupType.RSVP_TE)) {
            setupTypes.add(Signalling.RSVP_TE);
        }
        if (capabilities.pathSetupTypes().contains(PathSetupType.SR_MPLS)) {
            setupTypes.add(Signalling.SR_MPLS);
        }
        return Builder.container(name)
            .leaf("stateful", capabilities.stateful())
            .leaf("update", capabilities.update())
            .leaf("pce-initiated", capabilities.instantiation())
            .leaf("relax", capabilities.relax())
            .leaf("down", capabilities.downCapable())
            .leafList("path-setup-type", setupTypes)
            .optional("msd", capabilities.msd(), Uint8::valueOf)
            .leafList("association-type", capabilities.associationTypes().stream().map(Uint16::valueOf).toList())
            .build();
    }
}
