package org.leeway.pcep.api.route;

import org.leeway.pcep.api.internal.Require;

/** The label that an LSP has at a hop, with its flags (RFC 3209 section 4.4.1.3). */
public record RecordedLabel(long label, int bits) implements RroSubobject {
    public RecordedLabel {
        Require.unsigned("label", label, 32);
        Require.unsigned("bits", bits, 8);
    }
}
