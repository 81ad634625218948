package org.leeway.pcep.web.state;

/** The data as it is now. Whoever keeps a snapshot keeps every LSP of that moment in memory, so nobody does. */
public interface Snapshots {
    /** Returns {@code pcep-state}. */
    Tree state();

    /** Returns {@code ted}. */
    Tree topology();
}
