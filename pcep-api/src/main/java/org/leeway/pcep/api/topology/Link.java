package org.leeway.pcep.api.topology;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/**
 * One direction of a connection between two nodes. Delay and its variation are in microseconds, loss in percent and
 * bandwidth in bit/s. A link in no administrative group has {@code adminGroup} 0.
 */
public record Link(String name, String from, String to, boolean enabled, OptionalLong igpMetric, OptionalLong teMetric,
        OptionalLong delay, OptionalLong delayVariation, OptionalDouble loss, OptionalLong bandwidth, long adminGroup,
        Set<Long> srlgs, OptionalInt adjacencySid, Optional<InetAddress> localAddress,
        Optional<InetAddress> remoteAddress) {
    public Link {
        final var leaves = new Leaves("link", name);
        requireNonNull(from);
        requireNonNull(to);
        igpMetric.ifPresent(value -> leaves.uint32("igp-metric", value));
        teMetric.ifPresent(value -> leaves.uint32("te-metric", value));
        delay.ifPresent(value -> leaves.uint32("delay", value));
        delayVariation.ifPresent(value -> leaves.uint32("delay-variation", value));
        leaves.between("loss", loss, 0, 100);
        leaves.require(bandwidth.orElse(0) >= 0, "bandwidth", "must not be negative");
        leaves.uint32("admin-group", adminGroup);
        srlgs = Set.copyOf(srlgs);
        srlgs.forEach(value -> leaves.uint32("srlg", value));
        leaves.sid("adjacency-sid", adjacencySid);
        requireNonNull(localAddress);
        requireNonNull(remoteAddress);
    }

    public static Builder builder(final String name, final String from, final String to) {
        return new Builder(name, from, to);
    }

    /** Returns this link, enabled or not. */
    public Link withEnabled(final boolean value) {
        return new Link(name, from, to, value, igpMetric, teMetric, delay, delayVariation, loss, bandwidth, adminGroup,
            srlgs, adjacencySid, localAddress, remoteAddress);
    }

    /** Collects the leaves of a link; those not given are absent. */
    public static final class Builder {
        private final String name;
        private final String from;
        private final String to;
        private boolean enabled = true;
        private OptionalLong igpMetric = OptionalLong.empty();
        private OptionalLong teMetric = OptionalLong.empty();
        private OptionalLong delay = OptionalLong.empty();
        private OptionalLong delayVariation = OptionalLong.empty();
        private OptionalDouble loss = OptionalDouble.empty();
        private OptionalLong bandwidth = OptionalLong.empty();
        private long adminGroup;
        private Set<Long> srlgs = Set.of();
        private OptionalInt adjacencySid = OptionalInt.empty();
        private Optional<InetAddress> localAddress = Optional.empty();
        private Optional<InetAddress> remoteAddress = Optional.empty();

        Builder(final String name, final String from, final String to) {
            this.name = name;
            this.from = from;
            this.to = to;
        }

        public Builder enabled(final boolean value) {
            enabled = value;
            return this;
        }

        public Builder igpMetric(final long value) {
            igpMetric = OptionalLong.of(value);
            return this;
        }

        public Builder teMetric(final long value) {
            teMetric = OptionalLong.of(value);
            return this;
        }

        public Builder delay(final long value) {
            delay = OptionalLong.of(value);
            return this;
        }

        public Builder delayVariation(final long value) {
            delayVariation = OptionalLong.of(value);
            return this;
        }

        public Builder loss(final double value) {
            loss = OptionalDouble.of(value);
            return this;
        }

        public Builder bandwidth(final long value) {
            bandwidth = OptionalLong.of(value);
            return this;
        }

        public Builder adminGroup(final long value) {
            adminGroup = value;
            return this;
        }

        public Builder srlgs(final Collection<Long> value) {
            srlgs = Set.copyOf(value);
            return this;
        }

        public Builder adjacencySid(final int value) {
            adjacencySid = OptionalInt.of(value);
            return this;
        }

        public Builder localAddress(final InetAddress value) {
            localAddress = Optional.of(value);
            return this;
        }

        public Builder remoteAddress(final InetAddress value) {
            remoteAddress = Optional.of(value);
            return this;
        }

        public Link build() {
            return new Link(name, from, to, enabled, igpMetric, teMetric, delay, delayVariation, loss, bandwidth,
                adminGroup, srlgs, adjacencySid, localAddress, remoteAddress);
        }
    }
}
