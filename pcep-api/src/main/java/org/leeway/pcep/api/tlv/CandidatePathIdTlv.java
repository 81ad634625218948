package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import org.leeway.pcep.api.internal.Require;

/** Identifies a candidate path within its SR Policy (RFC 9862 section 4.5.2). */
public record CandidatePathIdTlv(int protocolOrigin, long originatorAsn, InetAddress originator, long discriminator)
        implements Tlv {
    public static final int TYPE = 57;
    /** The protocol origin of a path that a PCE created (RFC 9256 section 2.3). */
    public static final int ORIGIN_PCEP = 10;
    /** The protocol origin of a path configured on its head end (RFC 9256 section 2.3). */
    public static final int ORIGIN_CONFIGURATION = 30;

    public CandidatePathIdTlv {
        Require.unsigned("protocolOrigin", protocolOrigin, 8);
        Require.unsigned("originatorAsn", originatorAsn, 32);
        requireNonNull(originator);
        Require.unsigned("discriminator", discriminator, 32);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
