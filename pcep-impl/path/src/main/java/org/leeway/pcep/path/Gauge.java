package org.leeway.pcep.path;

/** Gives a plan a value, on its worst branch. Less is better, and no value is negative. */
interface Gauge {
    /** The value of a plan that has a link without the metric. It is worse than any other. */
    long UNKNOWN = Long.MAX_VALUE - 1;

    /** The number of labels. */
    Gauge LABELS = plan -> plan.segments().size();

    long valueOf(Plan plan);
}
