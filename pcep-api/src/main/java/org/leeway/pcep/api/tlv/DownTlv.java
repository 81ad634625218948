package org.leeway.pcep.api.tlv;

import java.util.Set;
import org.leeway.pcep.api.internal.Require;

/**
 * Asks a PCC to keep an LSP, down, if it fails validation (draft-fizgeer-pce-lsp-validation-extensions).
 *
 * @param type the provisional TLV type, from {@link DownCodePoints}
 * @param causes the failures to accept
 */
public record DownTlv(int type, Set<DownCause> causes) implements Tlv {
    public DownTlv {
        Require.unsigned("type", type, 16);
        causes = Set.copyOf(causes);
    }
}
