package org.leeway.pcep.path;

import java.util.Comparator;
import org.eclipse.jdt.annotation.Nullable;

/** A partial path in a search. The word is that of label-setting algorithms; MPLS labels are counted as segments. */
final class Label {
    /** The order in which labels are extended. */
    static final Comparator<Label> MOST_PROMISING = (one, other) -> {
        if (one.estimate != other.estimate) {
            return Long.compare(one.estimate, other.estimate);
        }
        return one.tie != other.tie ? Long.compare(one.tie, other.tie) : one.hops - other.hops;
    };

    final @Nullable Label parent;
    /** The link from the parent, or -1 at the source and where the label only ends a node segment. */
    final int link;
    final int node;
    final long[] score;
    final int hops;

    /** The guarded nodes that the path has visited. */
    long visited;
    /** The segments so far, an unfinished one included. */
    int segments;
    /** Where the unfinished node segment began, if there is one. */
    @Nullable Label anchor;
    long estimate;
    long tie;
    boolean dominated;
    /** The next label in the same front. */
    @Nullable Label rival;

    Label(final @Nullable Label parent, final int link, final int node, final long[] score) {
        this.parent = parent;
        this.link = link;
        this.node = node;
        this.score = score;
        hops = parent == null ? 0 : parent.hops + (link < 0 ? 0 : 1);
        visited = parent == null ? 0 : parent.visited;
        segments = parent == null ? 0 : parent.segments;
    }

    int[] links() {
        final var links = new int[hops];
        for (var label = this; label != null; label = label.parent) {
            if (label.link >= 0) {
                links[label.hops - 1] = label.link;
            }
        }
        return links;
    }

    boolean hasVisited(final int other) {
        for (var label = this; label != null; label = label.parent) {
            if (label.node == other) {
                return true;
            }
        }
        return false;
    }
}
