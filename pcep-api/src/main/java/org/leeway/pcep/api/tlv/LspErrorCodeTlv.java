package org.leeway.pcep.api.tlv;

import java.util.List;
import org.leeway.pcep.api.internal.Require;

/** Why an LSP is down or an update failed (RFC 8231 section 7.3.3). */
public record LspErrorCodeTlv(long code) implements Tlv {
    public static final int TYPE = 20;
    public static final LspErrorCodeTlv UNKNOWN_REASON = new LspErrorCodeTlv(1);
    public static final LspErrorCodeTlv LIMIT_REACHED = new LspErrorCodeTlv(2);
    public static final LspErrorCodeTlv TOO_MANY_PENDING_UPDATES = new LspErrorCodeTlv(3);
    public static final LspErrorCodeTlv UNACCEPTABLE_PARAMETERS = new LspErrorCodeTlv(4);
    public static final LspErrorCodeTlv INTERNAL_ERROR = new LspErrorCodeTlv(5);
    public static final LspErrorCodeTlv ADMINISTRATIVELY_DOWN = new LspErrorCodeTlv(6);
    public static final LspErrorCodeTlv PREEMPTED = new LspErrorCodeTlv(7);
    public static final LspErrorCodeTlv RSVP_SIGNALING_ERROR = new LspErrorCodeTlv(8);

    private static final List<String> NAMES = List.of("Unknown reason", "Limit reached for PCE-controlled LSPs",
        "Too many pending LSP update requests", "Unacceptable parameters", "Internal error",
        "LSP administratively brought down", "LSP preempted", "RSVP signaling error", "Unsupported color",
        "SID verification fails");

    public LspErrorCodeTlv {
        Require.unsigned("code", code, 32);
    }

    /** Returns the meaning in IANA's registry. */
    public String name() {
        return code > 0 && code <= NAMES.size() ? NAMES.get((int) code - 1) : "LSP error code " + code;
    }

    @Override
    public int type() {
        return TYPE;
    }
}
