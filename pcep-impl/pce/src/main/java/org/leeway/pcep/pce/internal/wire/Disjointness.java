package org.leeway.pcep.pce.internal.wire;

import io.netty.util.NetUtil;
import java.util.Arrays;
import java.util.Optional;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.tlv.DisjointnessConfigurationTlv;
import org.leeway.pcep.api.tlv.DisjointnessStatusTlv;
import org.leeway.pcep.api.tlv.Diversity;
import org.leeway.pcep.api.tlv.ExtendedAssociationIdTlv;
import org.leeway.pcep.api.tlv.GlobalAssociationSourceTlv;

/** The Disjoint Association of RFC 8800. */
public final class Disjointness {
    private static final Diversity NONE = new Diversity(false, false, false);

    private Disjointness() {
    }

    /** Returns the name under which an association's group is known: its source and id, and what extends them. */
    public static String group(final AssociationObject association) {
        return "association " + NetUtil.toAddressString(association.source()) + " " + association.id()
            + association.tlv(GlobalAssociationSourceTlv.class).map(tlv -> " " + tlv.source()).orElse("")
            + association.tlv(ExtendedAssociationIdTlv.class)
                .map(tlv -> " " + Integer.toHexString(Arrays.hashCode(tlv.identifier().toArray()))).orElse("");
    }

    /** Tells whether two members configure their group alike, as section 5.1 demands of all but the P flag. */
    public static boolean agree(final AssociationObject one, final AssociationObject other) {
        return shared(one).equals(shared(other));
    }

    /** Returns the association with the status of section 5.2: what was asked if it was met, else nothing. */
    public static AssociationObject withStatus(final AssociationObject association, final boolean met) {
        return association.tlv(DisjointnessConfigurationTlv.class).map(asked -> new AssociationObject(
            association.flags(), false, association.type(), association.id(), association.source(),
            association.tlvs().stream().filter(tlv -> !(tlv instanceof DisjointnessStatusTlv)).toList())
            .withTlv(new DisjointnessStatusTlv(met ? asked.diversity() : NONE, asked.shortestPath())))
            .orElse(association);
    }

    /** Without the T flag, the PCE may relax disjointness (section 5.6). */
    static Optional<ConstraintReader.Reading> read(final AssociationObject association) {
        return association.tlv(DisjointnessConfigurationTlv.class).filter(asked -> !asked.diversity().equals(NONE))
            .map(asked -> new ConstraintReader.Reading(new Constraint.Disjoint(group(association),
                asked.diversity().node(), asked.diversity().srlg(), asked.shortestPath()), !asked.strict()));
    }

    private static Optional<DisjointnessConfigurationTlv> shared(final AssociationObject association) {
        return association.tlv(DisjointnessConfigurationTlv.class)
            .map(asked -> new DisjointnessConfigurationTlv(asked.diversity(), false, asked.strict()));
    }
}
