package org.leeway.pcep.mdsal.model;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.leeway.pcep.pce.config.ConstraintPolicy;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.pce.config.PceTimers;
import org.leeway.pcep.pce.config.PeerConfig;
import org.leeway.pcep.session.Leniency;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.Timers;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/** Reads and checks the {@code pcep} container. */
public final class SettingsReader {
    private static final String OWN_ADDRESS = "leeway.listen.address";
    /** RFC 5440 section 9.1. */
    private static final int DEFAULT_PORT = 4189;

    private SettingsReader() {
    }

    /**
     * Reads the container; null means the defaults. A peer whose keys cannot be read is barred, and harms no other.
     *
     * @throws IllegalArgumentException if the settings cannot be put in force
     */
    public static Settings read(final @Nullable NormalizedNode container, final KeyFiles keys) {
        final var pcep = Data.of(YangModule.PCEP, container);
        final var security = new SecurityReader(pcep.child("tls"), keys);
        final var sessions = session(pcep, SessionConfig.PCE).withSecurity(security.common());

        final var peerSessions = new HashMap<InetAddress, SessionConfig>();
        final var peers = new HashMap<InetAddress, PeerConfig>();
        final var barred = new HashMap<InetAddress, String>();
        for (var peer : pcep.list("peer")) {
            final var address = peer.address("address").orElseThrow();
            if (peers.put(address, new PeerConfig(policy(peer), peer.constant("dialect", Dialect.class))) != null) {
                throw peer.invalid("address", "another entry spells the same address, " + Values.address(address));
            }
            final var session = session(peer, sessions).withLeniencies(leniencies(peer.child("leniency")));
            try {
                peerSessions.put(address, session.withSecurity(security.of(peer.child("authentication"))));
            } catch (IllegalArgumentException e) {
                barred.put(address, String.valueOf(e.getMessage()));
            }
        }
        return new Settings(listen(container), new PceConfig(policy(pcep), timers(pcep.child("timers")), peers),
            sessions, peerSessions, SecurityReader.admission(pcep.child("admission"), peerSessions, barred.keySet()),
            barred.values().stream().sorted().toList());
    }

    /**
     * Checks a version that is about to be stored, in which no peer may be barred.
     *
     * @throws IllegalArgumentException if any of it cannot be put in force
     */
    public static void check(final @Nullable NormalizedNode container, final KeyFiles keys) {
        read(container, keys).faults().stream().findFirst().ifPresent(fault -> {
            throw new IllegalArgumentException(fault);
        });
    }

    /** Reads only where to listen. */
    public static InetSocketAddress listen(final @Nullable NormalizedNode container) {
        final var listen = Data.of(YangModule.PCEP, container).child("listen");
        return new InetSocketAddress(ownAddress().or(() -> listen.address("address")).orElse(NetUtil.LOCALHOST4),
            listen.integer("port").orElse(DEFAULT_PORT));
    }

    /** The members of a cluster share their configuration, but not their addresses. */
    private static Optional<InetAddress> ownAddress() {
        return Optional.ofNullable(System.getProperty(OWN_ADDRESS)).map(String::strip)
            .map(text -> Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(text)).orElseThrow(
                () -> new IllegalArgumentException("the system property " + OWN_ADDRESS + " is not an IP address")));
    }

    /** Reads what the container and each of its peers may set. */
    private static SessionConfig session(final Data scope, final SessionConfig inherited) {
        final var switches = scope.child("capabilities");
        final var offer = inherited.capabilities();
        final var timers = scope.child("timers");
        final var chosen = new Timers(timers.integer("keepalive-timer").orElse(inherited.timers().keepalive()),
            timers.integer("dead-timer").orElse(inherited.timers().deadTimer()));
        return timers.check("dead-timer", () -> inherited.withTimers(chosen))
            .withDownCodePoints(codePoints(scope.child("down-code-points"), inherited.downCodePoints()))
            .withCapabilities(offer
                .withRelax(switches.bool("relax").orElse(offer.relax()))
                .withDownCapable(switches.bool("down").orElse(offer.downCapable()))
                .withSrPolicy(switches.bool("sr-policy").orElse(offer.srPolicy())));
    }

    private static DownCodePoints codePoints(final Data data, final DownCodePoints inherited) {
        final int bit = data.integer("capability-bit").orElse(inherited.capabilityBit());
        data.check("capability-bit", () -> new DownCodePoints(bit, inherited.tlvType()));
        return data.check("tlv-type",
            () -> new DownCodePoints(bit, data.integer("tlv-type").orElse(inherited.tlvType())));
    }

    private static Set<Leniency> leniencies(final Data data) {
        return Stream.of(Leniency.values())
            .filter(leniency -> data.bool(Values.name(leniency)).orElse(false))
            .collect(Collectors.toSet());
    }

    private static ConstraintPolicy policy(final Data scope) {
        final var policy = scope.child("constraint-policy");
        return new ConstraintPolicy(
            policy.list("rule").stream().collect(Collectors.toMap(
                rule -> rule.constant("kind", ConstraintKind.class).orElseThrow(),
                rule -> new ConstraintPolicy.Rule(rule.bool("optional").orElse(false),
                    rule.integer("priority").orElse(0), rule.bool("override").orElse(false)))),
            policy.string("on-violation").map("tear-down"::equals));
    }

    private static PceTimers timers(final Data data) {
        final var defaults = PceTimers.DEFAULT;
        final var timers = new PceTimers(
            duration(data, "request-timer", ChronoUnit.SECONDS, defaults.request()),
            duration(data, "settle-timer", ChronoUnit.MILLIS, defaults.settle()),
            duration(data, "state-timeout", ChronoUnit.SECONDS, defaults.stateTimeout()),
            duration(data, "hold-down-timer", ChronoUnit.MILLIS, defaults.holdDown()),
            duration(data, "init-back-off-timer", ChronoUnit.SECONDS, defaults.initialBackOff()),
            duration(data, "max-back-off-timer", ChronoUnit.SECONDS, defaults.maxBackOff()));
        if (timers.maxBackOff().compareTo(timers.initialBackOff()) < 0) {
            throw data.invalid("max-back-off-timer", "must not be shorter than init-back-off-timer");
        }
        return timers;
    }

    private static Duration duration(final Data data, final String leaf, final ChronoUnit unit,
            final Duration modelDefault) {
        final var value = data.number(leaf);
        return value.isPresent() ? Duration.of(value.orElseThrow(), unit) : modelDefault;
    }
}
