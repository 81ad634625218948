package org.leeway.pcep.path;

import org.leeway.pcep.api.path.PathEngine;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.topology.Topology;

/** The path engine whose answers are exact as long as its work budget lasts. */
public final class ExactPathEngine implements PathEngine {
    private static final long BASE_STEPS = 20_000_000;
    private static final long STEPS_PER_LINK = 100;

    private final long baseSteps;
    private final long stepsPerLink;

    /** Creates an engine with a budget of 20 million steps for a request, and 100 more for each link. */
    public ExactPathEngine() {
        this(BASE_STEPS, STEPS_PER_LINK);
    }

    ExactPathEngine(final long baseSteps, final long stepsPerLink) {
        this.baseSteps = baseSteps;
        this.stepsPerLink = stepsPerLink;
    }

    @Override
    public PathFinder prepare(final Topology topology) {
        return new ExactPathFinder(new Network(topology), baseSteps + stepsPerLink * topology.links().size());
    }
}
