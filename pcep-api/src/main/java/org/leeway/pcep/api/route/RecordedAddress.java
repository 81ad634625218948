package org.leeway.pcep.api.route;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;

/** An address that an LSP passes, with its protection flags (RFC 3209 sections 4.4.1.1 and 4.4.1.2). */
public record RecordedAddress(InetAddress address, int prefixLength, int bits) implements RroSubobject {
    public RecordedAddress {
        requireNonNull(address);
        Require.unsigned("bits", bits, 8);
        Require.prefixLength(address, prefixLength);
    }

    public static RecordedAddress of(final InetAddress address) {
        return new RecordedAddress(address, Fields.bitLength(address), 0);
    }
}
