package org.leeway.pcep.api.route;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;

/** An IPv4 or IPv6 hop (RFC 3209 sections 4.3.3.2 and 4.3.3.3). */
public record PrefixHop(boolean loose, InetAddress address, int prefixLength) implements EroSubobject {
    public PrefixHop {
        requireNonNull(address);
        Require.prefixLength(address, prefixLength);
    }

    /** Returns a strict hop to one address. */
    public static PrefixHop strict(final InetAddress address) {
        return new PrefixHop(false, address, Fields.bitLength(address));
    }

    /** Returns a loose hop to one address. */
    public static PrefixHop looseTo(final InetAddress address) {
        return new PrefixHop(true, address, Fields.bitLength(address));
    }
}
