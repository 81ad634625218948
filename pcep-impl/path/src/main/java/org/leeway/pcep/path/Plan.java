package org.leeway.pcep.path;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.leeway.pcep.api.path.Footprint;
import org.leeway.pcep.api.path.PathMetrics;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.topology.Link;

/** A path by link index, with the segments that signal it and the legs over which they spread its traffic. */
record Plan(int[] links, List<Leg> legs, List<Segment> segments) {
    boolean isPinned() {
        return legs.stream().allMatch(Leg::isChain);
    }

    Footprint footprint() {
        final var all = new Ints();
        legs.forEach(leg -> all.addAll(leg.links));
        return Footprint.of(all.toArray());
    }

    Route toRoute(final Network network) {
        final var named = new Link[links.length];
        Arrays.setAll(named, i -> network.link(links[i]));
        final long loss = network.loss.valueOf(this);
        return new Route(List.of(named), segments, footprint(), new PathMetrics(known(network.delay),
            known(network.delayVariation),
            loss == Gauge.UNKNOWN ? OptionalDouble.empty() : OptionalDouble.of(LossScale.percent(loss).doubleValue()),
            known(network.teMetric), known(network.igpMetric), (int) network.hopCount.valueOf(this)));
    }

    private OptionalLong known(final Column column) {
        final long value = column.valueOf(this);
        return value == Gauge.UNKNOWN ? OptionalLong.empty() : OptionalLong.of(value);
    }
}
