package org.leeway.pcep.mdsal.state;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.leeway.pcep.mdsal.model.LspNodes;
import org.leeway.pcep.mdsal.model.OutcomeNodes;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Paths;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.state.IntentState;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;

/** The {@code pcep-state} container as it has been written, from which a failed datastore is filled again. */
final class StateTree {
    private final Map<InetAddress, RouterTree> routers = new HashMap<>();
    private final Map<NodeIdentifierWithPredicates, MapEntryNode> intents = new HashMap<>();
    private final OutcomeNodes outcomes;
    private final LspNodes lsps;
    private final Signature signature;
    private final Registration watching;
    private final Batches batches;

    private Optional<ContainerNode> listen = Optional.empty();

    StateTree(final DOMDataBroker broker, final OutcomeNodes outcomes) {
        this.outcomes = outcomes;
        lsps = new LspNodes(outcomes);
        signature = new Signature(broker);
        watching = signature.watch();
        batches = new Batches(broker, signature);
    }

    /** Writes a round and waits for it. The first time, and if that fails, it writes everything. */
    void write(final Round round) {
        round.routers.forEach(this::apply);
        round.intents.forEach(this::apply);
        round.listen.ifPresent(node -> {
            listen = round.listen;
            batches.put(Paths.LISTEN_STATE, node);
        });
        if (round.refreshCounters) {
            routers.values().forEach(RouterTree::refreshCounters);
            if (signature.wasOverwritten()) {
                batches.abandon();
            }
        }
        if (!batches.flush()) {
            final var state = Builder.container("pcep-state")
                .list("pcc", routers.values(), RouterTree::node)
                .list("intent", intents.values(), intent -> intent);
            listen.ifPresent(state::child);
            batches.replace(state.build());
        }
    }

    /** Stops looking out for other writers. Any thread may call. */
    void unwatch() {
        watching.close();
    }

    /** Removes the state from the datastore, unless it is a successor's by now. */
    void delete() {
        batches.abandon();
        if (signature.stands()) {
            batches.remove();
        }
    }

    private void apply(final InetAddress address, final Round.Router changes) {
        if (changes.forgotten) {
            Optional.ofNullable(routers.remove(address)).ifPresent(RouterTree::delete);
        }
        if (changes.state.isPresent()) {
            routers.computeIfAbsent(address, absent -> new RouterTree(address, lsps, batches));
        }
        Optional.ofNullable(routers.get(address)).ifPresent(router -> router.apply(changes));
    }

    private void apply(final LspKey key, final Optional<IntentState> intent) {
        final var id = Paths.intentId(new LspKey(key.pcc(), Values.text(key.name())));
        if (intent.isPresent()) {
            final var entry = outcomes.intent(id, intent.orElseThrow());
            intents.put(id, entry);
            batches.put(Paths.intentState(id), entry);
        } else if (intents.remove(id) != null) {
            batches.delete(Paths.intentState(id));
        }
    }
}
