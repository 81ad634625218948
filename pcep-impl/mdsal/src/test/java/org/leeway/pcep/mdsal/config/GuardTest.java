package org.leeway.pcep.mdsal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.mdsal.testing.Json;
import org.leeway.pcep.mdsal.testing.ManualExecutor;
import org.leeway.pcep.mdsal.testing.MemoryBroker;
import org.leeway.pcep.mdsal.tree.Paths;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCandidate;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.tree.api.DataTree;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeConfiguration;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeModification;
import org.opendaylight.yangtools.yang.data.tree.impl.di.InMemoryDataTreeFactory;

/** Takes the guards through a commit as the clustered datastore does, with the changes of a real data tree. */
class GuardTest {
    private static final String TED = """
        {node: [{name: a, router-id: '192.0.2.1', node-sid: 16001}, {name: b, router-id: '192.0.2.2'}],
         link: [{name: ab, from: a, to: b, delay: 1}]}""";

    private final DataTree tree =
        new InMemoryDataTreeFactory().create(DataTreeConfiguration.DEFAULT_CONFIGURATION, Json.MODELS);
    private final Guards guards = Guards.register(new MemoryBroker(new ManualExecutor()));
    private final ManualExecutor thread = new ManualExecutor();
    private final List<Topology> topologies = new ArrayList<>();
    private final TopologyFollower follower = new TopologyFollower(thread, topologies::add);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        pcep | {down-code-points: {capability-bit: 17}} | down-code-points/capability-bit: IANA has assigned
        pcep | {down-code-points: {tlv-type: 28}} | down-code-points/tlv-type: IANA has assigned
        pcep | {timers: {dead-timer: 10}} | timers/dead-timer: the dead timer (10 s) must be longer
        pcep | {timers: {init-back-off-timer: 301}} | timers/max-back-off-timer: must not be shorter
        pcep | {peer: [{address: '::1'}, {address: '0::1'}]} | /address: another entry spells the same address, ::1
        ted | {link: [{name: ax, from: a, to: x}]} | link 'ax': to names the unknown node 'x'
        ted | {link: [{name: ab, from: x, to: b}]} | link 'ab': from names the unknown node 'x'
        ted | {node: [{name: c, router-id: '192.0.2.1'}]} | router-id 192.0.2.1 also belongs to
        ted | {node: [{name: b, node-sid: 16001}]} | node-sid 16001 also belongs to
        intents | {intent: [{pcc: '::1', name: x, destination: '::1'}]} | intent=::1,x/destination: is the same
        intents | {intent: [{pcc: '0::1', name: x, destination: '::2'}]} | x/pcc: must be written in its canonical
        withdrawals | {withdrawal: [{pcc: '::A', name: x}]} | x/pcc: must be written in its canonical form, ::a
        """)
    void refusesBadEditByItsLeaf(final String container, final String edit, final String message) throws Exception {
        merge("ted", TED);

        assertThatThrownBy(() -> merge(container, edit)).hasCauseInstanceOf(DataValidationFailedException.class)
            .rootCause().hasMessageContaining(message);
    }

    @Test
    void refusesToLeaveLinkWithoutItsNode() throws Exception {
        merge("ted", TED);
        final var ted = YangModule.TED;

        assertThatThrownBy(() -> commit(guards.ted(), tx -> tx.delete(Paths.TED.node(ted.id("node"))
                .node(NodeIdentifierWithPredicates.of(ted.qname("node"), ted.qname("name"), "b")))))
            .rootCause().hasMessage("link 'ab': to names the unknown node 'b'");
    }

    @Test
    void burstOfEditsIsAppliedOnceAndKeepsTheLinksLeftAlone() throws Exception {
        guards.ted().follow(follower);
        merge("ted", TED);
        thread.runAll();
        for (int delay = 1; delay <= 5; delay++) {
            merge("ted", "{link: [{name: ba, from: b, to: a, delay: %d}]}".formatted(delay));
        }
        final var barrier = follower.applied();
        assertThat(barrier).isNotDone();
        thread.runAll();

        assertThat(barrier).isCompleted();
        assertThat(topologies).hasSize(2);
        assertThat(topologies.get(1).link("ba").orElseThrow().delay()).hasValue(5);
        assertThat(topologies.get(1).links().get(0)).isSameAs(topologies.get(0).links().get(0));
    }

    @Test
    void laggingListenerDoesNotBringAnOldVersionBack() throws Exception {
        guards.ted().follow(follower);
        final var changes = List.of(merge("ted", TED), commit(guards.ted(), tx -> tx.delete(Paths.TED)),
            merge("ted", "{node: [{name: z}]}"));
        thread.runAll();
        follower.absent();
        for (var change : changes) {
            follower.changed(change);
            thread.runAll();
        }

        assertThat(topologies).singleElement()
            .satisfies(topology -> assertThat(topology.nodes()).extracting(Node::name).containsExactly("z"));
    }

    @Test
    void listenerAloneIsEnough() throws Exception {
        follower.changed(merge("ted", TED));
        thread.runAll();
        follower.changed(commit(guards.ted(), tx -> tx.delete(Paths.TED)));
        thread.runAll();

        assertThat(topologies).extracting(topology -> topology.links().size()).containsExactly(1, 0);
    }

    private DataTreeCandidateNode merge(final String container, final String content) throws Exception {
        final var node = Json.container(container, content);
        return commit(Map.of("pcep", guards.settings(), "ted", guards.ted(), "intents", guards.intents(), "withdrawals",
            guards.withdrawals()).get(container), tx -> tx.merge(YangInstanceIdentifier.of(node.name()), node));
    }

    private DataTreeCandidateNode commit(final Guard guard, final Consumer<DataTreeModification> edit)
            throws Exception {
        final var tx = tree.takeSnapshot().newModification();
        edit.accept(tx);
        tx.ready();
        tree.validate(tx);
        final var prepared = tree.prepare(tx);
        final var change = Iterables.getOnlyElement(prepared.getRootNode().childNodes());
        final var candidate = mock(DOMDataTreeCandidate.class);
        doReturn(change).when(candidate).getRootNode();
        final var accepted = guard.canCommit("tx", Json.MODELS, List.of(candidate)).get().preCommit().get();
        tree.commit(prepared);
        accepted.commit().get();
        return change;
    }
}
