package org.leeway.pcep.api.path;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.function.IntToLongFunction;

/**
 * The state of the network that a topology does not hold.
 *
 * @param freeBandwidth the bit/s still free on the link with a given index, an LSP's own reservation counted as free.
 *     It must not change during a computation. A value above the link's bandwidth stands for that bandwidth.
 * @param failedLinks the names of links assumed to have failed, each with its other direction
 * @param failedNodes the names of nodes assumed to have failed
 */
public record Conditions(IntToLongFunction freeBandwidth, Set<String> failedLinks, Set<String> failedNodes) {
    /** Nothing is reserved and nothing has failed. */
    public static final Conditions IDLE = of(link -> Long.MAX_VALUE);

    public Conditions {
        requireNonNull(freeBandwidth);
        failedLinks = Set.copyOf(failedLinks);
        failedNodes = Set.copyOf(failedNodes);
    }

    /** Returns conditions in which nothing has failed. */
    public static Conditions of(final IntToLongFunction freeBandwidth) {
        return new Conditions(freeBandwidth, Set.of(), Set.of());
    }
}
