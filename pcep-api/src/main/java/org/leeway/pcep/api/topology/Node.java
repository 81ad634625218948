package org.leeway.pcep.api.topology;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A router. Its node SID is a label that means the same everywhere. */
public record Node(String name, Optional<InetAddress> routerId, OptionalInt nodeSid, OptionalDouble latitude,
        OptionalDouble longitude) {
    public Node {
        final var leaves = new Leaves("node", name);
        requireNonNull(routerId);
        leaves.sid("node-sid", nodeSid);
        leaves.between("latitude", latitude, -90, 90);
        leaves.between("longitude", longitude, -180, 180);
    }

    public static Builder builder(final String name) {
        return new Builder(name);
    }

    /** Collects the leaves of a node; those not given are absent. */
    public static final class Builder {
        private final String name;
        private Optional<InetAddress> routerId = Optional.empty();
        private OptionalInt nodeSid = OptionalInt.empty();
        private OptionalDouble latitude = OptionalDouble.empty();
        private OptionalDouble longitude = OptionalDouble.empty();

        Builder(final String name) {
            this.name = name;
        }

        public Builder routerId(final InetAddress value) {
            routerId = Optional.of(value);
            return this;
        }

        public Builder nodeSid(final int value) {
            nodeSid = OptionalInt.of(value);
            return this;
        }

        public Builder latitude(final double value) {
            latitude = OptionalDouble.of(value);
            return this;
        }

        public Builder longitude(final double value) {
            longitude = OptionalDouble.of(value);
            return this;
        }

        public Node build() {
            return new Node(name, routerId, nodeSid, latitude, longitude);
        }
    }
}
