package org.leeway.pcep.api.path;

/** What to minimise among the paths that meet the constraints equally well. */
public enum Objective {
    TE_METRIC, IGP_METRIC, DELAY, HOP_COUNT
}
