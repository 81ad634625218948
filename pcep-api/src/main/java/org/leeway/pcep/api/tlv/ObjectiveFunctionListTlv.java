package org.leeway.pcep.api.tlv;

import java.util.List;
import org.leeway.pcep.api.internal.Require;

/**
 * The objective functions that a PCE supports (RFC 5541 section 2.1), or that a disjoint group asks for (RFC 8800
 * section 5.3).
 */
public record ObjectiveFunctionListTlv(List<Integer> codes) implements Tlv {
    public static final int TYPE = 4;

    public ObjectiveFunctionListTlv {
        codes = List.copyOf(codes);
        codes.forEach(code -> Require.unsigned("code", code, 16));
    }

    @Override
    public int type() {
        return TYPE;
    }
}
