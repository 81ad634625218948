package org.leeway.pcep.session;

import java.util.Locale;
import org.leeway.pcep.api.Printable;

/**
 * Why a session ended, or never came up.
 *
 * @param kind the cause, for programs
 * @param detail the cause, for people; safe to print
 */
public record DownReason(Kind kind, String detail) {
    /** The causes. */
    public enum Kind {
        /** The role closed the session, or its server stopped. */
        CLOSED_LOCALLY,
        /** The peer sent a Close. */
        CLOSED_BY_PEER,
        /** TCP could not connect, or ended without a Close. */
        CONNECTION_LOST,
        /** The peer was silent for its dead timer. */
        DEAD_TIMER_EXPIRED,
        /** The speakers did not agree on their Opens, or not in time. */
        OPEN_FAILED,
        /** The peer has a session already. */
        SECOND_SESSION,
        /** StartTLS or the TLS handshake failed. */
        TLS_FAILED,
        /** The peer sent what the protocol answers by closing. */
        PROTOCOL_ERROR,
        /** The peer did not read what was sent to it. */
        OUTPUT_BLOCKED,
        /** A new configuration altered our Open, the transport's security, or who may connect. */
        RECONFIGURED,
        /** The listener, or the session's own code, threw an exception. */
        INTERNAL_ERROR
    }

    public DownReason {
        detail = Printable.of(detail);
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ').replace("tls", "TLS") + ": " + detail;
    }
}
