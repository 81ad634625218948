package org.leeway.pcep.api.tlv;

import java.util.List;
import org.leeway.pcep.api.internal.Require;

/** The association IDs that are kept for the operator to configure (RFC 8697 section 5). */
public record AssociationRangeTlv(List<Range> ranges) implements Tlv {
    public static final int TYPE = 29;

    public AssociationRangeTlv {
        ranges = List.copyOf(ranges);
    }

    /** A run of IDs of one association type. */
    public record Range(int associationType, int start, int count) {
        public Range {
            Require.unsigned("associationType", associationType, 16);
            Require.unsigned("start", start, 16);
            Require.unsigned("count", count, 16);
        }
    }

    @Override
    public int type() {
        return TYPE;
    }
}
