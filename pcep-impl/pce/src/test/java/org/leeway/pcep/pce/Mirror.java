package org.leeway.pcep.pce;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.state.IntentState;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.PccState;
import org.leeway.pcep.pce.state.PceEvent;
import org.leeway.pcep.pce.state.PceListener;

/** Keeps what the PCE publishes, as the operational datastore would. */
final class Mirror implements PceListener {
    final Map<InetAddress, PccState> pccs = new HashMap<>();
    final Map<InetAddress, Map<Integer, LspState>> lsps = new HashMap<>();
    final Map<LspKey, IntentState> intents = new HashMap<>();
    final List<PceEvent> events = new ArrayList<>();
    /** The names of the LSPs that were published, once for each time. */
    final List<String> changes = new ArrayList<>();

    @Override
    public void pccChanged(final PccState pcc) {
        pccs.put(pcc.address(), pcc);
    }

    @Override
    public void pccRemoved(final InetAddress pcc) {
        pccs.remove(pcc);
        lsps.remove(pcc);
    }

    @Override
    public void lspChanged(final InetAddress pcc, final LspState lsp) {
        changes.add(lsp.name());
        lsps.computeIfAbsent(pcc, key -> new HashMap<>()).put(lsp.plspId(), lsp);
    }

    @Override
    public void lspRemoved(final InetAddress pcc, final int plspId) {
        lsps.get(pcc).remove(plspId);
    }

    @Override
    public void intentChanged(final LspKey key, final IntentState intent) {
        intents.put(key, intent);
    }

    @Override
    public void intentRemoved(final LspKey key) {
        intents.remove(key);
    }

    @Override
    public void event(final PceEvent event) {
        events.add(event);
    }

    Collection<LspState> of(final InetAddress pcc) {
        return lsps.getOrDefault(pcc, Map.of()).values();
    }

    <T extends PceEvent> List<T> events(final Class<T> kind) {
        return events.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
