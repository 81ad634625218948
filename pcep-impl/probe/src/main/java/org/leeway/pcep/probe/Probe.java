package org.leeway.pcep.probe;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import javax.management.JMException;
import javax.management.ObjectName;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers the probe over JMX while its bundle is deployed. */
@Component(service = { })
public final class Probe implements ProbeMXBean {
    private final State state;
    private final References references;
    private final Calls calls;

    private volatile Optional<Mark> mark = Optional.empty();

    @Activate
    public Probe(@Reference final DOMDataBroker broker, @Reference final DOMRpcService rpcs,
            @Reference final DOMSchemaService schemas) {
        final var pcep = new Model(schemas, "leeway-pcep");
        state = new State(broker, pcep);
        references = new References(broker, pcep, new Model(schemas, "aaa"));
        calls = new Calls(rpcs, pcep);
    }

    @Activate
    void register() throws JMException {
        ManagementFactory.getPlatformMBeanServer().registerMBean(this, new ObjectName(NAME));
    }

    @Deactivate
    void unregister() throws JMException {
        ManagementFactory.getPlatformMBeanServer().unregisterMBean(new ObjectName(NAME));
    }

    @Override
    public void awaitSynchronized(final int routers, final int lsps) throws IOException {
        Waits.untilNone("routers and LSPs", () -> {
            final var ready = state.routers().values();
            return Math.abs(routers - ready.size())
                + Math.abs(lsps - ready.stream().mapToLong(pcc -> state.lsps(pcc).size()).sum());
        });
    }

    @Override
    public int countSound() throws IOException {
        return (int) state.routers().values().stream().flatMap(pcc -> state.lsps(pcc).stream())
            .filter(state::isSound).count();
    }

    @Override
    public long timeCopy(final int entriesPerTransaction, final int limit) throws IOException {
        final var entries = new HashMap<String, List<MapEntryNode>>();
        int left = limit;
        for (var router : state.routers().entrySet()) {
            final var lsps = state.lsps(router.getValue()).stream().limit(left).toList();
            entries.put(router.getKey(), lsps);
            left -= lsps.size();
        }
        return references.timeCopy(entries, entriesPerTransaction);
    }

    @Override
    public int mark(final String linkPrefix) throws IOException {
        mark = Optional.of(new Mark(state, linkPrefix));
        return mark.orElseThrow().remaining();
    }

    @Override
    public void awaitRerouted() throws IOException {
        Waits.untilNone("LSPs to be rerouted", mark.orElseThrow()::remaining);
    }

    @Override
    public int countOthersChanged() throws IOException {
        final var last = mark.orElseThrow();
        mark = Optional.empty();
        return last.othersChanged();
    }

    @Override
    public long timeBareCommits(final int callers, final int commits) throws IOException {
        return references.timeBareCommits(callers, commits);
    }

    @Override
    public long timeCreations(final int callers, final String[] pccs, final String[] destinations) throws IOException {
        return Waits.timeCalls(callers, pccs.length, index -> calls.create(pccs[index], index, destinations[index]));
    }

    @Override
    public void deleteCreations(final int callers, final String[] pccs) throws IOException {
        Waits.timeCalls(callers, pccs.length, index -> calls.delete(pccs[index], index));
    }

    @Override
    public long timeComputation(final String source, final String destination) throws IOException {
        final long start = System.nanoTime();
        calls.compute(source, destination);
        return System.nanoTime() - start;
    }
}
