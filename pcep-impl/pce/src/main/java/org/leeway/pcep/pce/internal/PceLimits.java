package org.leeway.pcep.pce.internal;

/** The bounds on what the PCE holds. Each is far above what a real network brings. */
final class PceLimits {
    /** Past this a router is told so and its session is closed (RFC 8231 section 6.1). */
    static final int LSPS_PER_ROUTER = 262_144;
    /** Updates and initiations that a router has yet to answer. More wait for their turn. */
    static final int EXCHANGES_PER_ROUTER = 1024;
    /** Path requests of one router that are being computed, and offers that it has yet to take up. */
    static final int PATH_REQUESTS_PER_ROUTER = 4096;
    /**
     * Messages of one router that wait for the PCE's thread before its socket is no longer read. More only keep the
     * garbage collector busy: a report takes ten times the room on the heap that it takes in the socket.
     */
    static final int INBOX = 32;
    /** Callers' requests that have no answer yet. */
    static final int CALLS = 16_384;
    /** Of those, the ones for the same LSP. */
    static final int CALLS_PER_LSP = 16;
    /** Members of a disjoint group that may move to make room for one more. */
    static final int MOVABLE_PARTNERS = 3;
    /** Decisions that an LSP shows. */
    static final int DECISIONS = 5;

    private PceLimits() {
    }
}
