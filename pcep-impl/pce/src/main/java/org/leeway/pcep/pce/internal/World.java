package org.leeway.pcep.pce.internal;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.pce.config.PceTimers;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.session.Scheduler;

/** What the PCE knows. The volatile and concurrent parts may be read by any thread. */
final class World {
    final Scheduler loop;
    final Map<InetAddress, Router> routers = new ConcurrentHashMap<>();
    final Shared shared = new Shared();
    final Groups groups = new Groups();
    /** The LSPs that lack a path or miss a constraint, and might gain from what another gives up. */
    final Set<Lsp> wanting = new LinkedHashSet<>();

    volatile PceConfig config = PceConfig.DEFAULT;
    volatile Network network;

    World(final Scheduler loop, final Network network) {
        this.loop = loop;
        this.network = network;
    }

    PceTimers timers() {
        return config.timers();
    }

    Router router(final InetAddress address) {
        return routers.computeIfAbsent(address, key -> new Router(key, config.peer(key)));
    }

    Lsp lsp(final LspKey key) {
        return router(key.pcc()).named(key.name());
    }

    /** Returns a copy, since acting on an LSP can add and remove others. */
    List<Lsp> lsps() {
        final var all = new ArrayList<Lsp>();
        routers.values().forEach(router -> all.addAll(router.lsps()));
        return all;
    }

    /** Forgets an LSP, and then its router, once nothing is reported, wanted or under way. */
    void tidy(final Lsp lsp) {
        if (lsp.isVacant()) {
            lsp.cancelTimers();
            wanting.remove(lsp);
            lsp.router.forget(lsp);
            tidy(lsp.router);
        }
    }

    void tidy(final Router router) {
        if (router.isVacant()) {
            routers.remove(router.address, router);
        }
    }
}
