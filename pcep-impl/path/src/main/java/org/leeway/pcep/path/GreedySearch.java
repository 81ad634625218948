package org.leeway.pcep.path;

/** A quick search that may miss paths: at each node it keeps only the label that is best by the goal. */
final class GreedySearch extends LabelSearch {
    GreedySearch(final Scene scene, final Task task, final Estimates estimates) {
        super(scene, task, estimates);
    }

    @Override
    void expand(final Label label) {
        budget.spend(label.hops);
        forEachStep(label, next -> {
            if (!label.hasVisited(next.node)) {
                offer(next);
            }
        });
    }

    @Override
    boolean dominates(final Label one, final Label other) {
        return task.covers(one.score, other.score, 1);
    }
}
