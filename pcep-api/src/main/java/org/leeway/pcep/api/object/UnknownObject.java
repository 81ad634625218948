package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.internal.Require;

/** An object of a class or type that is not implemented, carried as it came. */
public record UnknownObject(ObjectFlags flags, int objectClass, int objectType, Bytes body) implements PcepObject {
    private static final int LAST_ASSIGNED_CLASS = 48;
    private static final Set<Integer> PARTLY_SUPPORTED =
        Set.of(EndPointsObject.CLASS, BandwidthObject.CLASS, LoadBalancingObject.CLASS);

    public UnknownObject {
        requireNonNull(flags);
        Require.unsigned("objectClass", objectClass, 8);
        Require.unsigned("objectType", objectType, 4);
        requireNonNull(body);
        Require.aligned("body", body.length());
    }

    /**
     * Returns the error that refuses this object (RFC 5440 section 7.15): unrecognized if IANA has not assigned its
     * class or type, and otherwise not supported.
     */
    public PcepError error() {
        final int assignedTypes = assignedTypes(objectClass);
        if (assignedTypes == 0) {
            return PcepError.UNRECOGNIZED_OBJECT_CLASS;
        }
        if (objectType == 0 || objectType > assignedTypes) {
            return PcepError.UNRECOGNIZED_OBJECT_TYPE;
        }
        return PARTLY_SUPPORTED.contains(objectClass) ? PcepError.UNSUPPORTED_OBJECT_TYPE
            : PcepError.UNSUPPORTED_OBJECT_CLASS;
    }

    /** Returns how many types of a class IANA has assigned, counting from 1. */
    private static int assignedTypes(final int objectClass) {
        return switch (objectClass) {
            case 0, 18, 23 -> 0;
            case 14, 20, 25, 28, 31, 40, 46, 47, 48 -> 2;
            case 44 -> 3;
            case 5 -> 4;
            case 4 -> 5;
            default -> objectClass <= LAST_ASSIGNED_CLASS ? 1 : 0;
        };
    }

    @Override
    public UnknownObject withFlags(final ObjectFlags newFlags) {
        return new UnknownObject(newFlags, objectClass, objectType, body);
    }
}
