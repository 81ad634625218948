package org.leeway.pcep.api.route;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import org.leeway.pcep.api.internal.Require;

/** The node or adjacency identifier of a segment, for IPv4 or IPv6 (RFC 8664 section 4.3.2). */
public sealed interface Nai {
    /** A node: NAI types 1 and 2. */
    record Node(InetAddress address) implements Nai {
        public Node {
            requireNonNull(address);
        }
    }

    /** A link, by the addresses of its ends: NAI types 3 and 4. */
    record Adjacency(InetAddress local, InetAddress remote) implements Nai {
        public Adjacency {
            requireNonNull(local);
            requireNonNull(remote);
            Require.sameFamily(local, remote);
        }
    }

    /** An unnumbered IPv4 or link-local IPv6 link, by its nodes and their interfaces: NAI types 5 and 6. */
    record UnnumberedAdjacency(InetAddress localNode, long localInterface, InetAddress remoteNode, long remoteInterface)
            implements Nai {
        public UnnumberedAdjacency {
            requireNonNull(localNode);
            Require.unsigned("localInterface", localInterface, 32);
            requireNonNull(remoteNode);
            Require.unsigned("remoteInterface", remoteInterface, 32);
            Require.sameFamily(localNode, remoteNode);
        }
    }
}
