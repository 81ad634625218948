package org.leeway.pcep.session.impl;

/** The timers of a session. */
enum Timer {
    /** Whichever of StartTLSWait, OpenWait and KeepWait belongs to the state. */
    WAIT,
    KEEPALIVE,
    DEAD
}
