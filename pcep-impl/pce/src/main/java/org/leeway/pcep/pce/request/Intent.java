package org.leeway.pcep.pce.request;

import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import org.leeway.pcep.api.path.Signalling;

/**
 * A stored request, which the PCE keeps true.
 *
 * @param steerOnly the router configures the LSP: the PCE applies the request, and neither creates nor deletes it
 */
public record Intent(LspRequest request, boolean steerOnly) {
    private static final int MAX_NAME_BYTES = 255;

    /**
     * Checks what does not depend on the network.
     *
     * @throws InvalidRequestException if the request contradicts itself
     */
    public Intent {
        final var name = request.key().name();
        if (name.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES || name.indexOf(0) >= 0) {
            throw new InvalidRequestException("name", "must be at most " + MAX_NAME_BYTES + " bytes, with no NUL");
        }
        final var destination = request.destination()
            .orElseThrow(() -> new InvalidRequestException("destination", "is missing"));
        if (destination.equals(request.sourceOrDefault())) {
            throw new InvalidRequestException("destination", "is the same as the source");
        }
        if (destination.getClass() != request.sourceOrDefault().getClass()) {
            throw new InvalidRequestException("source", "is not of the destination's address family");
        }
        final boolean segments = request.setupTypeOrDefault().equals(Signalling.SR_MPLS);
        if (request.explicitPath().stream().anyMatch(hop -> hop instanceof ExplicitHop.Label != segments)) {
            throw new InvalidRequestException("explicit-path/hop",
                segments ? "an sr-mpls path takes labels, not addresses"
                    : "an rsvp-te path takes addresses, not labels");
        }
        if (!segments && request.color().isPresent()) {
            throw new InvalidRequestException("color", "only an sr-mpls LSP has one");
        }
    }

    /** Tells whether two intents ask for the same, though one may spell out a default that the other leaves out. */
    public boolean asksTheSameAs(final Intent other) {
        return steerOnly == other.steerOnly && request.withDefaults().equals(other.request.withDefaults());
    }

    public LspKey key() {
        return request.key();
    }

    public InetAddress destination() {
        return request.destination().orElseThrow();
    }
}
