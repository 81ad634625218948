package org.leeway.pcep.session;

import org.leeway.pcep.api.object.OpenObject;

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
    /** Returns the timers that we keep. */
    public Timers localTimers() {
        return Timers.of(localOpen);
    }

    /** Returns the timers that the peer keeps. */
    public Timers peerTimers() {
        return Timers.of(peerOpen);
    }
}
