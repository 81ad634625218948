package org.leeway.pcep.api.object;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.tlv.DisjointnessConfigurationTlv;
import org.leeway.pcep.api.tlv.Diversity;
import org.leeway.pcep.api.tlv.ObjectiveFunctionListTlv;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.SrPolicyIdTlv;
import org.leeway.pcep.api.tlv.Tlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;

class LspPropertiesTest {
    private static final InetAddress ADDRESS = InetAddress.getLoopbackAddress();
    private static final AssociationObject POLICY = AssociationObject.srPolicy(ADDRESS, 7, ADDRESS, ADDRESS, 1, "gold");

    @Test
    void standardBindingWinsUnlessItIsWithdrawn() {
        final var vendor = LspObject.of(1).withTlv(new VendorBindingTlv(100));
        final var standard = PathBindingTlv.ofLabel(0xFFFFF);

        assertEquals(OptionalInt.of(0xFFFFF), vendor.withTlv(standard).bindingLabel());
        assertEquals(OptionalInt.of(100), vendor.withTlv(standard.withRemove(true)).bindingLabel());
        assertEquals(OptionalInt.empty(), LspObject.of(1).withTlv(PathBindingTlv.ANY_LABEL).bindingLabel());
    }

    @Test
    void colorComesFromTheAssociationOrElseTheVendorForm() {
        // A preference, then the color.
        final var information = Bytes.ofHex("00030004000000c800010004ffffffff");
        final var report = Report.END_OF_SYNC
            .withAttributes(List.of(new VendorInformationObject(ObjectFlags.NONE, 9, information)));

        assertEquals(OptionalLong.of(0xFFFF_FFFFL), report.color());
        assertEquals(OptionalLong.of(7), report.withAssociations(List.of(POLICY)).color());
        assertEquals(OptionalLong.empty(), new VendorInformationObject(ObjectFlags.NONE, 2636, information).color());
    }

    @Test
    void policyNameThatIsNotAsciiIsLeftOut() {
        assertEquals(POLICY.tlvs().subList(0, 2), AssociationObject.srPolicy(ADDRESS, 7, ADDRESS, ADDRESS, 1,
            "Zürich").tlvs());
    }

    @Test
    void associationsAreCheckedByTheRulesOfTheirType() {
        final var path = POLICY.tlvs().get(1);
        final var links = new DisjointnessConfigurationTlv(new Diversity(true, false, false), false, true);

        assertEquals(Optional.empty(), POLICY.defect());
        assertEquals(PcepError.SR_POLICY_TLV_MISSING, defect(6, 1, POLICY.tlvs().get(0)));
        assertEquals(PcepError.SR_POLICY_ID_MISMATCH, defect(6, 2, POLICY.tlvs().get(0), path));
        assertEquals(PcepError.SR_POLICY_ID_MISMATCH, defect(6, 1, new SrPolicyIdTlv(0, ADDRESS), path));
        assertEquals(PcepError.DISJOINTNESS_CONFIGURATION_MISSING, defect(2, 1));
        assertEquals(PcepError.INCOMPATIBLE_OBJECTIVE_FUNCTION, defect(2, 1, links,
            new ObjectiveFunctionListTlv(List.of(1))));
        assertNull(defect(2, 1, links, new ObjectiveFunctionListTlv(List.of(15))));
    }

    private static PcepError defect(final int type, final int id, final Tlv... tlvs) {
        return new AssociationObject(ObjectFlags.NONE, false, type, id, ADDRESS, List.of(tlvs)).defect().orElse(null);
    }
}
