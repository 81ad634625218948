package org.leeway.pcep.session.impl;

import java.util.Optional;

/** A connection's hold on its peer's right to one session. A client's holds nothing. */
interface Slot {
    Slot UNCONTESTED = new Slot() { };

    /** Tells whether another connection has the peer's session. */
    default boolean taken() {
        return false;
    }

    /** Takes the peer's session, or says why not. */
    default Optional<Violation> claim() {
        return Optional.empty();
    }

    /** Gives the peer's session up. */
    default void release() {
        // Nothing was held.
    }

    /** The socket is closed too. */
    default void disconnected() {
        // Nothing was counted.
    }
}
