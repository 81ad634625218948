package org.leeway.pcep.api.object;

import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.tlv.Tlv;

/** An object that may end in TLVs. */
public interface TlvHolder {
    /** Returns the TLVs in their order on the wire. */
    List<Tlv> tlvs();

    /** Returns the first TLV of a kind. */
    default <T extends Tlv> Optional<T> tlv(final Class<T> kind) {
        return Fields.first(tlvs(), kind);
    }
}
