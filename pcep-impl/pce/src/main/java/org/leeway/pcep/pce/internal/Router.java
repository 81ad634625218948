package org.leeway.pcep.pce.internal;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.pce.config.PeerConfig;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Scheduler;

/** A PCC and its LSPs. It outlives its sessions, and exists before the first if an intent names it. */
final class Router {
    final InetAddress address;
    final Set<Offer> offers = new LinkedHashSet<>();
    private final Map<String, Lsp> byName = new LinkedHashMap<>();
    private final Map<Integer, Lsp> byPlspId = new HashMap<>();

    /** Read by other threads, for the MSD and the policy. */
    volatile @Nullable Peer peer;
    volatile PeerConfig config;
    /** Counts sessions, to tell what the current one has reported from what an earlier one did. */
    int epoch;
    boolean stale;
    Scheduler.@Nullable Cancellable expiry;

    Router(final InetAddress address, final PeerConfig config) {
        this.address = address;
        this.config = config;
    }

    /** Tells whether the router has reported all its LSPs, before which nothing is sent (RFC 8231 section 5.6). */
    boolean isReady() {
        final var current = peer;
        return current != null && current.synchronised.isDone();
    }

    boolean negotiated(final Predicate<Capabilities> capability) {
        final var current = peer;
        return current != null && capability.test(current.negotiated());
    }

    Dialect dialect() {
        final var current = peer;
        return config.dialect().orElse(current == null ? Dialect.STANDARD : current.detected);
    }

    /** Returns the most labels that the router takes. */
    OptionalInt msd() {
        final var current = peer;
        final var advertised = current == null ? OptionalInt.empty() : current.session.negotiation().received().msd();
        return dialect() == Dialect.FRR
            ? OptionalInt.of(Math.min(advertised.orElse(Integer.MAX_VALUE), Frr.MAX_LABELS)) : advertised;
    }

    Collection<Lsp> lsps() {
        return byName.values();
    }

    int reportedCount() {
        return byPlspId.size();
    }

    @Nullable Lsp withPlspId(final int plspId) {
        return byPlspId.get(plspId);
    }

    @Nullable Lsp withName(final String name) {
        return byName.get(name);
    }

    /** Returns the LSP with a name, which is new if there was none. */
    Lsp named(final String name) {
        return byName.computeIfAbsent(name, key -> new Lsp(this, key, key));
    }

    /** Returns a second LSP for a name that the router uses twice. No caller can name it, since none may use NUL. */
    Lsp namesake(final String name, final int plspId) {
        return byName.computeIfAbsent(name + '\0' + plspId, key -> new Lsp(this, key, name));
    }

    void bind(final int plspId, final Lsp lsp) {
        byPlspId.put(plspId, lsp);
    }

    void unbind(final int plspId) {
        byPlspId.remove(plspId);
    }

    void forget(final Lsp lsp) {
        byName.remove(lsp.slot, lsp);
    }

    boolean isVacant() {
        return peer == null && expiry == null && byName.isEmpty() && offers.isEmpty();
    }

    @Override
    public String toString() {
        return NetUtil.toAddressString(address);
    }
}
