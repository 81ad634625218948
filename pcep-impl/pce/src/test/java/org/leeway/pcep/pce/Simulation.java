package org.leeway.pcep.pce;

import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.Pcc;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.Timeouts;
import org.leeway.pcep.pcc.emulator.EmulatedDataPlane;
import org.leeway.pcep.pcc.emulator.Hop;
import org.leeway.pcep.pce.config.ConstraintPolicy;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.pce.config.PceTimers;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.session.testing.MemoryNetwork;

/** One seeded run of a PCE and several routers through requests and faults, on a virtual clock. */
final class Simulation {
    static final int ROUTERS = 6;
    private static final int NAMES = 4;
    private static final int LABELS = 3;

    final Lab lab;
    final List<Site> sites = new ArrayList<>();
    final List<CompletableFuture<?>> calls = new ArrayList<>();
    final boolean tearDown;
    private final Random random;
    private final List<String> links = new ArrayList<>();
    private boolean running = true;

    /** A router, which may be replaced by one that has lost everything. */
    final class Site {
        final InetAddress address;
        EmulatedDataPlane dataPlane = new EmulatedDataPlane();
        Pcc pcc;

        Site(final InetAddress address) {
            this.address = address;
            pcc = boot();
        }

        private Pcc boot() {
            final boolean relax = random.nextBoolean();
            return lab.router(PccConfig.of(MemoryNetwork.PCE, address)
                .withCapabilities(all -> all.withRelax(relax).withDownCapable(true))
                .withTimeouts(Timeouts.DEFAULT.withCleanup(Duration.ofSeconds(10), Duration.ofSeconds(300))), dataPlane,
                LocalLsp.dynamic("own", otherThan(address)).withOptional(MetricObject.atMost(MetricType.DELAY, 4000)));
        }
    }

    Simulation(final long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        lab = new Lab(ringWithChords());
        tearDown = random.nextBoolean();
        lab.configure(new PceConfig(new ConstraintPolicy(Map.of(), Optional.of(tearDown)), PceTimers.DEFAULT,
            Map.of()));
        lab.store.latency = Duration.ofMillis(random.nextInt(3) * 20L);
        for (int i = 0; i < ROUTERS; i++) {
            sites.add(new Site(router(i)));
        }
    }

    /** Takes random steps, and then gives everything time to settle, with some links possibly still cut. */
    void run(final int steps) {
        for (int i = 0; i < steps; i++) {
            step(sites.get(random.nextInt(ROUTERS)));
            lab.clock.advance(Duration.ofMillis(List.of(0, 0, 10, 50, 500, 3000, 40_000).get(random.nextInt(7))));
        }
        if (!running) {
            lab.restart();
        }
        for (var site : sites) {
            lab.network.link(site.address).delay(Duration.ZERO);
        }
        lab.pass(1500);
    }

    private void step(final Site site) {
        final var key = new LspKey(site.address, "lsp" + random.nextInt(NAMES));
        final int choice = random.nextInt(100);
        if (choice < 60) {
            if (running) {
                request(key, choice);
            }
        } else if (choice < 72) {
            lab.cut(links.stream().filter(link -> random.nextInt(6) == 0).toArray(String[]::new));
        } else if (choice < 94) {
            fault(site, choice - 72);
        } else if (running && choice < 97) {
            lab.kill();
            running = false;
        }
        if (!running && random.nextInt(3) == 0) {
            lab.restart();
            running = true;
        }
    }

    private void request(final LspKey key, final int choice) {
        if (choice < 28) {
            calls.add(lab.pce.createLsp(ask(key).request()));
        } else if (choice < 38) {
            calls.add(lab.pce.updateLsp(ask(key).to(null).request()));
        } else if (choice < 46) {
            calls.add(lab.pce.deleteLsp(key));
        } else if (choice < 56) {
            lab.write(ask(key).intent());
        } else if (lab.store.intents.containsKey(key)) {
            lab.erase(key);
        }
    }

    private void fault(final Site site, final int choice) {
        final var link = lab.network.link(site.address);
        if (choice < 4) {
            link.drop();
        } else if (choice < 6) {
            link.blackHole();
        } else if (choice < 12) {
            link.delay(Duration.ofMillis(List.of(0, 30, 700, 20_000).get(random.nextInt(4))));
        } else if (choice < 14) {
            site.pcc.close();
            site.dataPlane = new EmulatedDataPlane();
            site.pcc = site.boot();
        } else if (choice < 16) {
            site.dataPlane.setCannotHonor(random.nextBoolean() ? Set.of(ConstraintKind.DELAY) : Set.of());
        } else if (choice < 19) {
            site.dataPlane.setSbfdBudget(random.nextBoolean() ? random.nextInt(3) : EmulatedDataPlane.UNLIMITED);
        } else {
            site.dataPlane.setReachable(new Hop.Label(16_001 + random.nextInt(ROUTERS)), random.nextBoolean());
        }
    }

    private Ask ask(final LspKey key) {
        final var ask = new Ask(key).to(otherThan(key.pcc()));
        if (key.name().endsWith("0")) {
            ask.rsvp();
        }
        constrain(ask, Ask.gigabits(1 + random.nextInt(6)));
        constrain(ask, Ask.delay(2000 + random.nextInt(6000)));
        if (random.nextInt(4) == 0) {
            constrain(ask, new Constraint.Disjoint("group" + random.nextInt(3), false, false, false));
        }
        if (random.nextInt(4) == 0) {
            ask.binding(1000 + random.nextInt(LABELS));
        }
        return random.nextInt(3) == 0 ? ask.acceptDown(DownCause.values()) : ask;
    }

    private void constrain(final Ask ask, final Constraint constraint) {
        final int choice = random.nextInt(3);
        if (choice == 0) {
            ask.required(constraint);
        } else if (choice == 1) {
            ask.optional(constraint);
        }
    }

    private Topology ringWithChords() {
        final var network = new Networks();
        for (int i = 0; i < ROUTERS; i++) {
            network.node("n" + i, router(i));
        }
        for (int from = 0; from < ROUTERS; from++) {
            for (int to = from + 1; to < ROUTERS; to++) {
                if (to == from + 1 || to - from == ROUTERS - 1 || random.nextInt(4) == 0) {
                    network.link("n" + from, "n" + to, 1 + random.nextInt(3), 500 + random.nextInt(3000));
                    links.add("n" + from + "-n" + to);
                }
            }
        }
        return network.build();
    }

    private InetAddress otherThan(final InetAddress address) {
        final var other = router(random.nextInt(ROUTERS));
        return other.equals(address) ? otherThan(address) : other;
    }

    private static InetAddress router(final int index) {
        return Networks.address("127.0.9." + (index + 1));
    }
}
