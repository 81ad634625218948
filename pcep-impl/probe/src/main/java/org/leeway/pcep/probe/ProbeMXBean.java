package org.leeway.pcep.probe;

import java.io.IOException;

/**
 * The probe as the benchmark sees it. It looks only at routers whose addresses start with {@link #ROUTERS}. Times are
 * in nanoseconds, and a wait fails once nothing has changed for two minutes.
 */
public interface ProbeMXBean {
    String NAME = "org.leeway.pcep:type=Probe";
    String ROUTERS = "127.1.";
    /** What the RPCs require, in bit/s. */
    int BANDWIDTH = 10_000_000;
    /** The optional bound of the RPCs, in microseconds. */
    int DELAY = 80_000;

    /** Waits until the datastore shows just so many routers as synchronised, with so many LSPs between them. */
    void awaitSynchronized(int routers, int lsps) throws IOException;

    /** Counts the LSPs that are up on a path which the topology explains, and that meet two constraints. */
    int countSound() throws IOException;

    /** Times writing up to {@code limit} of the LSP entries once more, under other routers, and then removes them. */
    long timeCopy(int entriesPerTransaction, int limit) throws IOException;

    /** Remembers every LSP entry, and returns how many of them use a link whose name has this prefix. */
    int mark(String linkPrefix) throws IOException;

    /** Waits until the LSPs that used a marked link are up on others. */
    void awaitRerouted() throws IOException;

    /** Counts the other entries that have changed since the mark, and forgets the mark. */
    int countOthersChanged() throws IOException;

    /** Times commits of one small entry each to the configuration datastore, and then removes the entries. */
    long timeBareCommits(int callers, int commits) throws IOException;

    /** Times create-lsp for each pair of addresses. Each must come up. */
    long timeCreations(int callers, String[] pccs, String[] destinations) throws IOException;

    /** Deletes what {@link #timeCreations} made on these routers. */
    void deleteCreations(int callers, String[] pccs) throws IOException;

    /** Times one compute-path, which must be satisfied. */
    long timeComputation(String source, String destination) throws IOException;
}
