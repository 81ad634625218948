package org.leeway.pcep.api.route;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.internal.Require;

/**
 * A subobject of a kind that is not known, carried as it came.
 *
 * @param loose the first bit, whose meaning depends on the object
 * @param type the other seven bits of the first byte
 * @param body what follows the type and the length
 */
public record UnknownSubobject(boolean loose, int type, Bytes body) implements EroSubobject, RroSubobject,
        XroSubobject {
    public UnknownSubobject {
        Require.unsigned("type", type, 7);
        requireNonNull(body);
        Require.unsigned("the length of a subobject", body.length() + 2, 8);
        Require.aligned("a subobject", body.length() + 2);
    }

    @Override
    public boolean desired() {
        return loose;
    }
}
