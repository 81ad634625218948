package org.leeway.pcep.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.leeway.pcep.testkit.Prerequisites;

/** Asks the kernel where a process listens. */
final class ListeningSockets {
    private static final int LOCAL_ADDRESS_COLUMN = 4;

    private ListeningSockets() {
    }

    /** Returns the local addresses of the process's TCP listeners and UDP sockets. */
    static List<InetSocketAddress> of(final long pid) throws IOException, InterruptedException {
        final Process ss = new ProcessBuilder(Prerequisites.program("ss").toString(), "-Hlntup").start();
        final var sockets = new ArrayList<InetSocketAddress>();
        for (var line : ss.inputReader().lines().filter(line -> line.contains("pid=" + pid + ",")).toList()) {
            final String local = line.split("\\s+")[LOCAL_ADDRESS_COLUMN];
            final int colon = local.lastIndexOf(':');
            sockets.add(new InetSocketAddress(InetAddress.getByName(local.substring(0, colon).replace("*", "::")),
                Integer.parseInt(local.substring(colon + 1))));
        }
        assertEquals(0, ss.waitFor());
        return sockets;
    }
}
