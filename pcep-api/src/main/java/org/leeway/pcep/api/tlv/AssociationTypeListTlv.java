package org.leeway.pcep.api.tlv;

import java.util.List;
import org.leeway.pcep.api.internal.Require;

/** The association types that a speaker supports (RFC 8697 section 4.1). */
public record AssociationTypeListTlv(List<Integer> associationTypes) implements Tlv {
    public static final int TYPE = 35;

    public AssociationTypeListTlv {
        associationTypes = List.copyOf(associationTypes);
        associationTypes.forEach(code -> Require.unsigned("association type", code, 16));
    }

    @Override
    public int type() {
        return TYPE;
    }
}
