package org.leeway.pcep.pce.state;

import java.time.Instant;

/** Something that the PCE decided for an LSP, and what led to it. */
public record Decision(long sequence, Instant time, Action action, String cause) {
    /** What was decided. */
    public enum Action {
        CREATED, UPDATED, REPAIRED, RELAXED, RESTORED, KEPT, TORN_DOWN, FAILED
    }
}
