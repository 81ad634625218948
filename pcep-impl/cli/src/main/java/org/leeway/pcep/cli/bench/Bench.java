package org.leeway.pcep.cli.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.EnumSet;

/** Runs scenarios on one controller. A wrong result is a failure; a slow one is only printed. */
public final class Bench {
    /** What can be measured, in the order in which it runs. */
    public enum Scenario {
        HEAP, SYNC, SINGLE, FAILURE, CREATE, STORM, SCALE, CHURN
    }

    private Bench() {
    }

    public static void run(final Rig rig, final Collection<Scenario> scenarios, final Sizes sizes,
            final PrintWriter out) throws IOException {
        final var table = new Table(out);
        final var synchronisation = new Synchronisation(rig, sizes, table);
        for (var scenario : EnumSet.copyOf(scenarios)) {
            switch (scenario) {
                case HEAP -> synchronisation.heap();
                case SYNC -> synchronisation.reference();
                case SINGLE -> synchronisation.single();
                case FAILURE -> LinkFailure.run(rig, sizes, table, synchronisation.reference());
                case CREATE -> Creation.run(rig, sizes, table);
                case STORM -> new Storm(rig, sizes).run(table);
                case SCALE -> synchronisation.scale();
                case CHURN -> Churn.run(rig, sizes, table);
                default -> throw new IllegalArgumentException(scenario.toString());
            }
        }
    }
}
