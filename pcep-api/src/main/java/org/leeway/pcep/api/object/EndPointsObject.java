package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.net.Inet4Address;
import java.net.InetAddress;
import org.leeway.pcep.api.internal.Require;

/** The two ends of a path, both IPv4 or both IPv6 (RFC 5440 section 7.6). */
public record EndPointsObject(ObjectFlags flags, InetAddress source, InetAddress destination) implements PcepObject {
    public static final int CLASS = 4;

    public EndPointsObject {
        requireNonNull(flags);
        requireNonNull(source);
        requireNonNull(destination);
        Require.sameFamily(source, destination);
    }

    public static EndPointsObject of(final InetAddress source, final InetAddress destination) {
        return new EndPointsObject(ObjectFlags.REQUIRED, source, destination);
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public int objectType() {
        return source instanceof Inet4Address ? 1 : 2;
    }

    @Override
    public EndPointsObject withFlags(final ObjectFlags newFlags) {
        return new EndPointsObject(newFlags, source, destination);
    }
}
