package org.leeway.pcep.api.object;

/**
 * An object of a PCEP message (RFC 5440 section 7.2). Later releases may add kinds.
 *
 * <p>The factories set the P flag on mandatory objects and on constraints, and clear it on informational objects.
 */
public sealed interface PcepObject permits AssociationObject, BandwidthObject, BandwidthUtilizationObject, CloseObject,
        EndPointsObject, Ero, ErrorObject, Iro, LoadBalancingObject, LspObject, LspaObject, MetricObject, NoPathObject,
        NotificationObject, ObjectiveFunctionObject, OpenObject, RpObject, Rro, SrpObject, SvecObject, UnknownObject,
        VendorInformationObject, Xro {
    /** Returns the P and I flags. */
    ObjectFlags flags();

    /** Returns a copy, of the same Java type, with other P and I flags. */
    PcepObject withFlags(ObjectFlags value);

    /** Returns the Object-Class on the wire. */
    int objectClass();

    /** Returns the Object-Type on the wire. */
    default int objectType() {
        return 1;
    }
}
