package org.leeway.pcep.cli.controller;

import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** TCP ports on the loopback address. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private static final Logger LOG = LoggerFactory.getLogger(Ports.class);
    private static final int FIRST_CANDIDATE = 10_000;
    /** From here on Linux gives ports to outgoing connections, which could take one before its user has started. */
    private static final int FIRST_EPHEMERAL = 32_768;
    private static final int MAX_ATTEMPTS = 1000;
    private static final Set<Integer> GIVEN_OUT = ConcurrentHashMap.newKeySet();

    private Ports() {
    }

    /** Returns a port that is free now, and that this process has not been given before. */
    public static int free() throws IOException {
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            final int port = ThreadLocalRandom.current().nextInt(FIRST_CANDIDATE, FIRST_EPHEMERAL);
            try {
                if (GIVEN_OUT.add(port)) {
                    return probe(LOOPBACK, port);
                }
            } catch (BindException e) {
                LOG.debug("Port {} is in use", port, e);
            }
        }
        throw new IOException("found no free port from " + FIRST_CANDIDATE + " to " + FIRST_EPHEMERAL);
    }

    /** Returns the port if it is free, or any free one for 0. The error names the option that chooses another. */
    public static int require(final String host, final int port, final String option) throws IOException {
        if (port < 0 || port > 0xffff) {
            throw new IOException(option + " must be from 0 to 65535, not " + port);
        }
        try {
            return port == 0 ? free() : probe(host, port);
        } catch (BindException e) {
            throw new IOException("cannot listen on " + host + ":" + port + " (" + e.getMessage()
                + "); choose another port with " + option, e);
        }
    }

    private static int probe(final String host, final int port) throws IOException {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
            return socket.getLocalPort();
        }
    }
}
