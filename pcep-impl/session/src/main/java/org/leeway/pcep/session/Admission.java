package org.leeway.pcep.session;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;

/**
 * Who may connect to a PCE, and how many.
 *
 * @param allowed the prefixes that peers may connect from; none means any address
 * @param barred peers that may not connect whatever the prefixes say, because their keys cannot be used
 * @param md5Peers the peers whose {@link SessionConfig} has a TCP-MD5 key, which the listening socket needs before
 *        they connect; a peer that has a key and is not named here is refused
 * @param maxSessions a peer past this many gets error 1/3
 * @param maxHalfOpen past this many connections without a session, a new one is closed at once
 */
public record Admission(List<Prefix> allowed, Set<InetAddress> barred, Set<InetAddress> md5Peers, int maxSessions,
        int maxHalfOpen) {
    /** Any address, with room for all the routers of a large network to connect at the same moment. */
    public static final Admission DEFAULT = new Admission(List.of(), Set.of(), Set.of(), 10_000, 4_096);
    /** So many connections from one address, so that one peer cannot take all the half-open ones. */
    public static final int MAX_CONNECTIONS_PER_PEER = 16;

    /** The addresses whose first bits are those of this one. */
    public record Prefix(InetAddress address, int length) {
        public Prefix {
            if (length < 0 || length > Byte.SIZE * address.getAddress().length) {
                throw new IllegalArgumentException(address.getHostAddress() + " has no prefix of length " + length);
            }
        }

        /** Tells whether an address, of the same family, lies in this prefix. */
        public boolean contains(InetAddress candidate) {
            byte[] ours = address.getAddress();
            byte[] theirs = candidate.getAddress();
            var difference = new BigInteger(1, ours).xor(new BigInteger(1, theirs));
            return ours.length == theirs.length && difference.bitLength() <= Byte.SIZE * ours.length - length;
        }
    }

    public Admission {
        allowed = List.copyOf(allowed);
        barred = Set.copyOf(barred);
        md5Peers = Set.copyOf(md5Peers);
        if (maxSessions < 1 || maxHalfOpen < 1) {
            throw new IllegalArgumentException("the limits on sessions and half-open connections must be above zero");
        }
    }

    /** Tells whether a peer may connect from this address. */
    public boolean allows(InetAddress peer) {
        return !barred.contains(peer)
            && (allowed.isEmpty() || allowed.stream().anyMatch(prefix -> prefix.contains(peer)));
    }

    public Admission withAllowed(List<Prefix> value) {
        return new Admission(value, barred, md5Peers, maxSessions, maxHalfOpen);
    }

    public Admission withMd5Peers(Set<InetAddress> value) {
        return new Admission(allowed, barred, value, maxSessions, maxHalfOpen);
    }

    public Admission withLimits(int sessions, int halfOpen) {
        return new Admission(allowed, barred, md5Peers, sessions, halfOpen);
    }
}
