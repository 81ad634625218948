package org.leeway.pcep.api.message;

import java.util.List;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.SrPolicyIdTlv;

/** What a stateful message says about one LSP. */
public sealed interface LspEntry extends ObjectGroup permits InitiateRequest, Report, Update {
    /** Returns the SRP object, which only a report may lack. */
    @Nullable SrpObject srp();

    LspObject lsp();

    default List<AssociationObject> associations() {
        return List.of();
    }

    /** Returns what is asked of the LSP: its constraints, and any object that has no other place. */
    List<PcepObject> attributes();

    /** Returns the SRP-ID, which is 0 without an SRP object (RFC 8231 section 6.1). */
    default long srpId() {
        final var srp = srp();
        return srp == null ? 0 : srp.srpId();
    }

    /** Returns the path setup type, which is RSVP-TE unless the SRP object names another (RFC 8408 section 4). */
    default PathSetupType setupType() {
        final var srp = srp();
        return srp == null ? PathSetupType.RSVP_TE : srp.setupType();
    }

    /** Returns the color of the LSP, from its SR Policy association or else from the vendor form. */
    default OptionalLong color() {
        for (var association : associations()) {
            final var policy = association.tlv(SrPolicyIdTlv.class);
            if (policy.isPresent() && !association.remove()) {
                return OptionalLong.of(policy.orElseThrow().color());
            }
        }
        for (var attribute : attributes()) {
            if (attribute instanceof VendorInformationObject vendor && vendor.color().isPresent()) {
                return vendor.color();
            }
        }
        return OptionalLong.empty();
    }
}
