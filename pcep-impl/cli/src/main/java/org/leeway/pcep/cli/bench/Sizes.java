package org.leeway.pcep.cli.bench;

import java.util.Optional;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** How large the benchmark's work is. */
public final class Sizes {
    /** As many sessions as a controller admits by default. */
    private static final int MAX_ROUTERS = 10_000;
    private static final int MAX_LSPS = 200_000;

    @Option(names = "--routers", paramLabel = "N", description = "Routers (default: ${DEFAULT-VALUE}).")
    int routers = 100;

    @Option(names = "--lsps", paramLabel = "N", description = "LSPs of each router (default: ${DEFAULT-VALUE}).")
    int lsps = 1000;

    @Option(names = "--rounds", paramLabel = "N",
        description = "Repetitions, of which the median counts (default: ${DEFAULT-VALUE}).")
    int rounds = 5;

    @Option(names = "--warm-up", paramLabel = "N",
        description = "Repetitions of sync, failure and create that do not count (default: ${DEFAULT-VALUE}).")
    int warmUp = 2;

    @Option(names = "--scale-routers", paramLabel = "N", description = "Routers in scale (default: ${DEFAULT-VALUE}).")
    int scaleRouters = 2000;

    @Option(names = "--scale-lsps", paramLabel = "N", description = "LSPs of each of them (default: ${DEFAULT-VALUE}).")
    int scaleLsps = 500;

    @Option(names = "--single-lsps", paramLabel = "N",
        description = "LSPs of the router in single (default: ${DEFAULT-VALUE}).")
    int singleLsps = 65_535;

    @Option(names = "--creations", paramLabel = "N",
        description = "Calls in a round of create (default: ${DEFAULT-VALUE}).")
    int creations = 5000;

    @Option(names = "--churn-seconds", paramLabel = "N", description = "Length of churn (default: ${DEFAULT-VALUE}).")
    int churnSeconds = 900;

    /** Returns what is wrong with the sizes, if anything. */
    Optional<String> objection() {
        if (IntStream.of(routers, lsps, rounds, scaleRouters, scaleLsps, singleLsps, creations, churnSeconds)
                .anyMatch(size -> size < 1)) {
            return Optional.of("every size must be at least 1");
        } else if (warmUp < 0) {
            return Optional.of("--warm-up must be at least 0");
        }
        return Math.max(routers, scaleRouters) > MAX_ROUTERS
            || Math.max(lsps, Math.max(scaleLsps, singleLsps)) > MAX_LSPS
            ? Optional.of("at most " + MAX_ROUTERS + " routers with " + MAX_LSPS + " LSPs each are possible")
            : Optional.empty();
    }
}
