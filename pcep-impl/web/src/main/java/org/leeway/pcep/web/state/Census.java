package org.leeway.pcep.web.state;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sums of one walk over all LSPs. Its size depends on the routers and the links alone. */
public final class Census {
    /** A router, with its session if it is connected. */
    public record Router(String address, Tree session, int lsps) {
    }

    /** What the LSPs on a link add up to. */
    public static final class Load {
        private double reserved;
        private int lsps;

        /** Returns the bandwidth in bit/s. */
        public double reserved() {
            return reserved;
        }

        public int lsps() {
            return lsps;
        }
    }

    private final List<Router> routers = new ArrayList<>();
    private final Map<String, Load> loads = new HashMap<>();
    private final Multiset<Condition> conditions = EnumMultiset.create(Condition.class);
    private final Multiset<String> relaxed = HashMultiset.create();
    private final Multiset<String> violated = HashMultiset.create();
    private final Multiset<String> intents = HashMultiset.create();
    private final Tree listen;
    private final Tree topology;

    private int delegated;

    public Census(final Tree state, final Tree topology) {
        this.topology = topology;
        listen = state.child("listen");
        for (var pcc : state.list("pcc")) {
            final var lsps = pcc.list("lsp");
            routers.add(new Router(pcc.text("address"), pcc.child("session"), lsps.size()));
            lsps.forEach(this::count);
        }
        for (var intent : state.list("intent")) {
            intents.add(intent.has("status") ? intent.text("status") : "waiting");
            if (!intent.has("plsp-id")) {
                conditions.add(Condition.MISSING);
            }
        }
    }

    public Tree listen() {
        return listen;
    }

    public Tree topology() {
        return topology;
    }

    public List<Router> routers() {
        return Collections.unmodifiableList(routers);
    }

    /** Returns the load of each link that has any, by its name. */
    public Map<String, Load> loads() {
        return Collections.unmodifiableMap(loads);
    }

    public int lsps() {
        return routers.stream().mapToInt(Router::lsps).sum();
    }

    public int lsps(final Condition condition) {
        return conditions.count(condition);
    }

    public int delegated() {
        return delegated;
    }

    /** Returns how many LSPs have given up a constraint of a kind. */
    public int relaxed(final String kind) {
        return relaxed.count(kind);
    }

    public int violated(final String kind) {
        return violated.count(kind);
    }

    /** Returns how many intents have an {@code lsp-status}, or are {@code waiting}. */
    public int intents(final String status) {
        return intents.count(status);
    }

    private void count(final Tree lsp) {
        conditions.addAll(Condition.of(lsp));
        lsp.list("relaxed").forEach(miss -> relaxed.add(miss.text("kind")));
        lsp.list("violating").forEach(miss -> violated.add(miss.text("kind")));
        if (lsp.isTrue("delegated")) {
            delegated++;
        }
        final long bandwidth = reservation(lsp);
        for (var link : lsp.texts("link")) {
            final var load = loads.computeIfAbsent(link, name -> new Load());
            load.reserved += bandwidth;
            load.lsps++;
        }
    }

    /** Where Leeway gave the bandwidth up, the LSP reserves what it achieved. A router's own choice reserves it all. */
    private static long reservation(final Tree lsp) {
        final var miss = lsp.entry("relaxed", "kind", "bandwidth");
        return "pce".equals(miss.text("by")) ? miss.number("achieved")
            : lsp.child("constraints").child("bandwidth").number("min");
    }
}
