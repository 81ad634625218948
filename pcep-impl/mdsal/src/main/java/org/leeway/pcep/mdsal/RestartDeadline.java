package org.leeway.pcep.mdsal;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sees through the restart of a member that its cluster has given up. OpenDaylight asks Karaf for a new JVM then. But
 * if the member was the active one, the singleton service never stops: it waits to hear from the cluster that has gone.
 */
final class RestartDeadline {
    private static final Logger LOG = LoggerFactory.getLogger(RestartDeadline.class);
    private static final long SECONDS = 30;
    /** The status with which Karaf would have ended, and on which its scripts start it again. */
    private static final int RESTART = 10;

    private RestartDeadline() {
    }

    /** Does nothing unless Karaf is stopping in order to start a new JVM. */
    static void setIfRestarting() {
        if (Boolean.getBoolean("karaf.restart") && Boolean.getBoolean("karaf.restart.jvm")) {
            LOG.info("The controller is restarting, and is halted if it has not stopped in {} s", SECONDS);
            CompletableFuture.delayedExecutor(SECONDS, TimeUnit.SECONDS, Runnable::run).execute(RestartDeadline::halt);
        }
    }

    @SuppressFBWarnings(value = "DM_EXIT", justification = "The JVM has been told to end, and cannot")
    private static void halt() {
        Runtime.getRuntime().halt(RESTART);
    }
}
