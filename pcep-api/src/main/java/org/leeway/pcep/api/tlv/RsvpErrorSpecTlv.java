package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.Bytes;

/** The RSVP error object, header included, that made a setup fail (RFC 8231 section 7.3.4). */
public record RsvpErrorSpecTlv(Bytes errorSpec) implements Tlv {
    public static final int TYPE = 21;

    public RsvpErrorSpecTlv {
        requireNonNull(errorSpec);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
