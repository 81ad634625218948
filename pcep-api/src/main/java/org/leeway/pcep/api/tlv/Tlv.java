package org.leeway.pcep.api.tlv;

/** A type-length-value element of a PCEP object (RFC 5440 section 7.1). Later releases may add kinds. */
public sealed interface Tlv permits AssociationRangeTlv, AssociationTypeListTlv, CandidatePathIdTlv,
        CandidatePathNameTlv, CandidatePathPreferenceTlv, DisjointnessConfigurationTlv, DisjointnessStatusTlv, DownTlv,
        ExtendedAssociationIdTlv, GlobalAssociationSourceTlv, LspErrorCodeTlv, LspIdentifiersTlv, NoPathVectorTlv,
        ObjectiveFunctionListTlv, OverloadedDurationTlv, PathBindingTlv, PathSetupTypeCapabilityTlv, PathSetupTypeTlv,
        RequestMissingTlv, RsvpErrorSpecTlv, SpeakerEntityIdTlv, SrCapabilityTlv, SrPolicyCapabilityTlv, SrPolicyIdTlv,
        SrPolicyNameTlv, StatefulCapabilityTlv, SymbolicPathNameTlv, UnknownTlv, VendorBindingTlv,
        VendorInformationTlv {
    /** Returns the type on the wire. */
    int type();
}
