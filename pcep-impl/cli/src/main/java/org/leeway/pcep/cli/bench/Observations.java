package org.leeway.pcep.cli.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.util.Optional;
import org.leeway.pcep.pcc.Addresses;

/** What a fleet's routers have seen of the controller. */
final class Observations {
    private int updates;
    private int keepalives;
    private long mostOverdue;
    private Optional<String> firstTrouble = Optional.empty();

    synchronized void update() {
        updates++;
    }

    /** Counts a Keepalive that came so many nanoseconds after its timer had run out. */
    synchronized void keepalive(final long overdue) {
        keepalives++;
        mostOverdue = Math.max(mostOverdue, overdue);
    }

    synchronized void trouble(final InetAddress router, final String what) {
        firstTrouble = firstTrouble.or(() -> Optional.of("router " + Addresses.text(router) + " " + what));
    }

    synchronized int updates() {
        return updates;
    }

    synchronized int keepalives() {
        return keepalives;
    }

    synchronized long mostOverdue() {
        return mostOverdue;
    }

    /** Fails if a router has lost its session, or has been sent an error. */
    synchronized void check() throws IOException {
        if (firstTrouble.isPresent()) {
            throw new IOException(firstTrouble.orElseThrow());
        }
    }
}
