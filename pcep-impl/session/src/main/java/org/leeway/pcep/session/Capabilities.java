package org.leeway.pcep.session;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.tlv.PathSetupType;

/**
 * What an Open offers, or what two Opens have in common.
 *
 * @param stateful LSPs are reported (RFC 8231); the next four mean nothing without it, and are cleared
 * @param update LSPs can be delegated and updated (RFC 8231)
 * @param instantiation the PCE can create LSPs (RFC 8281)
 * @param relax the P and I flags count in stateful messages (RFC 9753)
 * @param downCapable an LSP that fails validation can be created down (draft-fizgeer-pce-lsp-validation-extensions)
 * @param pathSetupTypes how paths can be set up (RFC 8408)
 * @param msd the deepest label stack that the PCC can impose; empty for no limit (RFC 8664)
 * @param resolvesNai the PCC accepts segments without a SID (RFC 8664)
 * @param associationTypes the types of association that can be used (RFC 8697)
 * @param srPolicy SR LSPs carry the SR Policy association (RFC 9862); cleared unless its type is listed too
 */
public record Capabilities(boolean stateful, boolean update, boolean instantiation, boolean relax, boolean downCapable,
        Set<PathSetupType> pathSetupTypes, OptionalInt msd, boolean resolvesNai, Set<Integer> associationTypes,
        boolean srPolicy) {
    /** A PCC's default: active and stateful with RELAX, both setup types, any depth, no DOWN and no associations. */
    public static final Capabilities PCC = new Capabilities(true, true, true, true, false,
        Set.of(PathSetupType.RSVP_TE, PathSetupType.SR_MPLS), OptionalInt.empty(), false, Set.of(), false);
    /** A PCE's default: that of a PCC, with the disjoint and SR Policy associations. */
    public static final Capabilities PCE =
        PCC.withAssociationTypes(Set.of(AssociationObject.DISJOINT)).withSrPolicy(true);

    public Capabilities {
        update &= stateful;
        instantiation &= stateful;
        relax &= stateful;
        downCapable &= stateful;
        pathSetupTypes = Set.copyOf(pathSetupTypes);
        associationTypes = Set.copyOf(associationTypes);
        srPolicy &= associationTypes.contains(AssociationObject.SR_POLICY);
        if (msd.orElse(1) < 1 || msd.orElse(1) > 255) {
            throw new IllegalArgumentException("the MSD must be 1 to 255, not " + msd.orElseThrow());
        }
    }

    public Capabilities withStateful(boolean value) {
        return new Capabilities(value, update, instantiation, relax, downCapable, pathSetupTypes, msd, resolvesNai,
            associationTypes, srPolicy);
    }

    public Capabilities withUpdate(boolean value) {
        return new Capabilities(stateful, value, instantiation, relax, downCapable, pathSetupTypes, msd, resolvesNai,
            associationTypes, srPolicy);
    }

    public Capabilities withInstantiation(boolean value) {
        return new Capabilities(stateful, update, value, relax, downCapable, pathSetupTypes, msd, resolvesNai,
            associationTypes, srPolicy);
    }

    public Capabilities withRelax(boolean value) {
        return new Capabilities(stateful, update, instantiation, value, downCapable, pathSetupTypes, msd, resolvesNai,
            associationTypes, srPolicy);
    }

    public Capabilities withDownCapable(boolean value) {
        return new Capabilities(stateful, update, instantiation, relax, value, pathSetupTypes, msd, resolvesNai,
            associationTypes, srPolicy);
    }

    public Capabilities withPathSetupTypes(Set<PathSetupType> value) {
        return new Capabilities(stateful, update, instantiation, relax, downCapable, value, msd, resolvesNai,
            associationTypes, srPolicy);
    }

    public Capabilities withMsd(OptionalInt value) {
        return new Capabilities(stateful, update, instantiation, relax, downCapable, pathSetupTypes, value, resolvesNai,
            associationTypes, srPolicy);
    }

    public Capabilities withResolvesNai(boolean value) {
        return new Capabilities(stateful, update, instantiation, relax, downCapable, pathSetupTypes, msd, value,
            associationTypes, srPolicy);
    }

    public Capabilities withAssociationTypes(Set<Integer> value) {
        return new Capabilities(stateful, update, instantiation, relax, downCapable, pathSetupTypes, msd, resolvesNai,
            value, srPolicy);
    }

    /** Sets or clears the SR Policy capability together with its association type. */
    public Capabilities withSrPolicy(boolean value) {
        var types = new HashSet<>(associationTypes);
        if (value) {
            types.add(AssociationObject.SR_POLICY);
        } else {
            types.remove(AssociationObject.SR_POLICY);
        }
        return new Capabilities(stateful, update, instantiation, relax, downCapable, pathSetupTypes, msd, resolvesNai,
            types, value);
    }
}
