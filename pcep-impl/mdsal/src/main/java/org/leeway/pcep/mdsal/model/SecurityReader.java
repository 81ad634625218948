package org.leeway.pcep.mdsal.model;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.session.Admission;
import org.leeway.pcep.session.Md5Key;
import org.leeway.pcep.session.Security;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.Tls;
import org.leeway.pcep.session.Trust;

/** Reads who may connect, and how each proves who it is. */
final class SecurityReader {
    private final Data tls;
    private final KeyFiles keys;

    SecurityReader(final Data tls, final KeyFiles keys) {
        this.tls = tls;
        this.keys = keys;
    }

    /** Returns what holds for a router that has no settings of its own. */
    Security common() {
        return tls.bool("required").orElse(false) ? Security.NONE.withTls(identity(authorities(Optional.empty())))
            : Security.NONE;
    }

    /** Returns what holds for a peer. */
    Security of(final Data authentication) {
        final var peerTls = authentication.child("tls");
        final var security = peerTls.exists() ? Security.NONE.withTls(identity(trust(peerTls))) : common();
        return authentication.string("md5-key-file").isEmpty() ? security : security.withMd5Key(
            keys.parse(authentication, "md5-key-file", text -> new Md5Key(text.lines().findFirst().orElse(""))));
    }

    static Admission admission(final Data data, final Map<InetAddress, SessionConfig> peers,
            final Set<InetAddress> barred) {
        return new Admission(
            data.leafList("allowed-prefix", String.class).stream()
                .map(text -> data.check("allowed-prefix", () -> prefix(text))).toList(),
            barred,
            peers.keySet().stream().filter(peer -> peers.get(peer).security().md5Key().isPresent())
                .collect(Collectors.toSet()),
            data.integer("max-sessions").orElse(Admission.DEFAULT.maxSessions()),
            data.integer("max-half-open").orElse(Admission.DEFAULT.maxHalfOpen()));
    }

    private Tls identity(final Trust trust) {
        final var chain = keys.parse(tls, "certificate-file", Function.identity());
        tls.check("certificate-file", () -> Tls.certificates(chain));
        return keys.parse(tls, "private-key-file", key -> Tls.fromPem(key, chain, trust));
    }

    private Trust trust(final Data peerTls) {
        final var identity = peerTls.child("identity");
        final var pinned = identity.leafList("fingerprint", String.class);
        return pinned.isEmpty() ? authorities(identity.string("peer-name"))
            : identity.check("fingerprint", () -> new Trust.Fingerprints(Set.copyOf(pinned)));
    }

    private Trust authorities(final Optional<String> peerName) {
        return keys.parse(tls, "authorities-file", text -> Trust.Authorities.fromPem(text, peerName));
    }

    private static Admission.Prefix prefix(final String text) {
        final int slash = text.indexOf('/');
        final var address = NetUtil.createInetAddressFromIpAddressString(text.substring(0, slash));
        if (address == null) {
            throw new IllegalArgumentException("'" + text + "' is not a prefix");
        }
        return new Admission.Prefix(address, Integer.parseInt(text.substring(slash + 1)));
    }
}
