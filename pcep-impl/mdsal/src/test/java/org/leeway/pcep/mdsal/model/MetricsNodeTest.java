package org.leeway.pcep.mdsal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.leeway.pcep.mdsal.tree.YangModule.PCEP;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.path.PathMetrics;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Values;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

class MetricsNodeTest {
    @Test
    void itStandsInForTheContainerOfYangTools() {
        final var ours = new MetricsNode(new PathMetrics(OptionalLong.of(1500), OptionalLong.empty(),
            OptionalDouble.of(0.5), OptionalLong.of(20), OptionalLong.empty(), 2));
        final var builder = Builder.container("metrics").leaf("hop-count", Uint32.TWO)
            .leaf("te-metric", Uint64.valueOf(20)).leaf("loss", Values.percent(0.5));
        assertNotEquals(ours, builder.build());
        final var theirs = builder.leaf("delay", Uint64.valueOf(1500)).build();

        assertEquals(theirs, ours);
        assertEquals(ours, theirs);
        assertEquals(theirs.hashCode(), ours.hashCode());
        assertEquals(theirs.childByArg(PCEP.id("delay")), ours.childByArg(PCEP.id("delay")));
        assertNull(ours.childByArg(PCEP.id("igp-metric")));
    }
}
