package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.internal.Require;

/** The name of an LSP, unique on its PCC (RFC 8231 section 7.3.2). It is the peer's text: escape it before printing. */
public record SymbolicPathNameTlv(String name) implements Tlv {
    public static final int TYPE = 17;

    public SymbolicPathNameTlv {
        requireNonNull(name);
        Require.that(!name.isEmpty(), "the name must not be empty");
    }

    @Override
    public int type() {
        return TYPE;
    }
}
