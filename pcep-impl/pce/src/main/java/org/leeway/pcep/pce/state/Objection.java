package org.leeway.pcep.pce.state;

import java.util.Optional;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;

/** What a router said against a request: a PCErr, an LSP error code, or nothing. */
public record Objection(Optional<PcepError> error, Optional<LspErrorCodeTlv> lspError) {
    public static final Objection NONE = new Objection(Optional.empty(), Optional.empty());

    public static Objection of(final PcepError error) {
        return new Objection(Optional.of(error), Optional.empty());
    }

    public static Objection of(final LspErrorCodeTlv code) {
        return new Objection(Optional.empty(), Optional.of(code));
    }
}
