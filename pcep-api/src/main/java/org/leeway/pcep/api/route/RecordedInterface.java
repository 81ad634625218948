package org.leeway.pcep.api.route;

import static java.util.Objects.requireNonNull;

import java.net.Inet4Address;
import org.leeway.pcep.api.internal.Require;

/** An unnumbered link that an LSP passes, with its protection flags (RFC 3477 section 5). */
public record RecordedInterface(Inet4Address routerId, long interfaceId, int bits) implements RroSubobject {
    public RecordedInterface {
        requireNonNull(routerId);
        Require.unsigned("interfaceId", interfaceId, 32);
        Require.unsigned("bits", bits, 8);
    }
}
