package org.leeway.pcep.api.route;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;

/** IPv4 or IPv6 addresses to avoid (RFC 5521 section 2.1.1). */
public record ExcludedPrefix(boolean desired, InetAddress address, int prefixLength, ExclusionAttribute attribute)
        implements XroSubobject {
    public ExcludedPrefix {
        requireNonNull(address);
        requireNonNull(attribute);
        Require.prefixLength(address, prefixLength);
    }

    /** Returns the mandatory exclusion of one address. */
    public static ExcludedPrefix of(final InetAddress address, final ExclusionAttribute attribute) {
        return new ExcludedPrefix(false, address, Fields.bitLength(address), attribute);
    }
}
