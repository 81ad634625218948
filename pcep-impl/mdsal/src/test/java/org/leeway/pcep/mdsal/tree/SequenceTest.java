package org.leeway.pcep.mdsal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.leeway.pcep.mdsal.tree.YangModule.PCEP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeWithValue;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

class SequenceTest {
    @Test
    void itStandsInForTheLeafListOfYangTools() {
        final var values = List.of("c", "a", "c", "b");
        final var builder = ImmutableNodes.newUserLeafSetBuilder().withNodeIdentifier(PCEP.id("link"));
        values.forEach(builder::withChildValue);
        final var theirs = builder.build();
        final var ours = Builder.sequence("link", values);

        assertEquals(theirs, ours);
        assertEquals(ours, theirs);
        assertEquals(theirs.hashCode(), ours.hashCode());
        assertEquals(3, ours.size());
        assertEquals(Sequence.entry("link", "a"), ours.childByArg(new NodeWithValue<>(PCEP.qname("link"), "a")));
        assertNull(ours.childByArg(new NodeWithValue<>(PCEP.qname("link"), "d")));
        assertNotEquals(ours, Builder.sequence("link", List.of("a", "b", "c")));
    }
}
