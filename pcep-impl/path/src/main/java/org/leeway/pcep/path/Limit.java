package org.leeway.pcep.path;

/** The most that a gauge may show. */
record Limit(Gauge gauge, long max) {
}
