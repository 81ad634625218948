package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.Bytes;

/** More of an association's identifier (RFC 8697 section 6.1.2). An SR Policy has {@link SrPolicyIdTlv} instead. */
public record ExtendedAssociationIdTlv(Bytes identifier) implements Tlv {
    public static final int TYPE = 31;

    public ExtendedAssociationIdTlv {
        requireNonNull(identifier);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
