package org.leeway.pcep.session;

import org.leeway.pcep.api.object.OpenObject;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.SrPolicyCapabilityTlv;

/**
 * What the two Opens settled.
 *
 * @param advertised what we offered
 * @param received what the peer offered
 * @param negotiated what may be used: what both offered, with the PCC's MSD and NAI resolution
 * @param localOpen our Open, as the peer accepted it: timers and session ID
 * @param peerOpen the peer's Open as it came: timers, session ID and every TLV, from which to tell its dialect
 */
public record Negotiation(Capabilities advertised, Capabilities received, Capabilities negotiated,
        OpenObject localOpen, OpenObject peerOpen) {
    /** Tells whether the peer, a PCE, may be sent a PCReq for a setup type (RFC 8408 5, RFC 9862 5.1). */
    public boolean peerComputes(PathSetupType type) {
        return negotiated.pathSetupTypes().contains(type) && (type != PathSetupType.SR_MPLS || !negotiated.srPolicy()
            || peerOpen.tlv(SrPolicyCapabilityTlv.class).filter(SrPolicyCapabilityTlv::stateless).isPresent());
    }

    /** Returns the timers that we keep. */
    public Timers localTimers() {
        return Timers.of(localOpen);
    }

    /** Returns the timers that the peer keeps. */
    public Timers peerTimers() {
        return Timers.of(peerOpen);
    }
}
