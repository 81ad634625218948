package org.leeway.pcep.path;

import java.util.Map;
import java.util.function.IntToLongFunction;

/** By how many bit/s the narrowest link falls short of a wanted bandwidth, after what other members take of it. */
final class Shortfall implements Measure {
    private final Network network;
    private final IntToLongFunction freeBandwidth;
    private final long wanted;

    Shortfall(final Network network, final IntToLongFunction freeBandwidth, final long wanted) {
        this.network = network;
        this.freeBandwidth = freeBandwidth;
        this.wanted = wanted;
    }

    /** Returns this measure with so much less free on each of the given links. */
    Shortfall after(final Map<Integer, Long> taken) {
        return new Shortfall(network, link -> network.free(freeBandwidth, link) - taken.getOrDefault(link, 0L), wanted);
    }

    /** Returns the bandwidth that is left with a given shortfall. */
    long bandwidthAt(final long shortfall) {
        return shortfall >= UNKNOWN - 1 ? 0 : wanted - shortfall;
    }

    @Override
    public long weight(final int link) {
        final long free = network.free(freeBandwidth, link);
        return free < 0 ? UNKNOWN : Math.min(UNKNOWN - 1, Math.max(0, wanted - free));
    }

    @Override
    public boolean isBottleneck() {
        return true;
    }
}
