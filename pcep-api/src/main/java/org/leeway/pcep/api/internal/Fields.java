package org.leeway.pcep.api.internal;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads and changes the flag fields and lists of immutable records. */
public final class Fields {
    private Fields() {
    }

    public static int with(final int bits, final int mask, final boolean set) {
        return set ? bits | mask : bits & ~mask;
    }

    public static int bitLength(final InetAddress address) {
        return address instanceof Inet4Address ? 32 : 128;
    }

    public static <T> List<T> append(final List<T> list, final T element) {
        final var result = new ArrayList<>(list);
        result.add(element);
        return result;
    }

    public static <T> Optional<T> first(final List<?> list, final Class<T> kind) {
        for (int i = 0; i < list.size(); i++) {
            if (kind.isInstance(list.get(i))) {
                return Optional.of(kind.cast(list.get(i)));
            }
        }
        return Optional.empty();
    }
}
