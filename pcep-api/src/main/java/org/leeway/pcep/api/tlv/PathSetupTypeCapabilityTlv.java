package org.leeway.pcep.api.tlv;

import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;

/** The path setup types that a speaker supports (RFC 8408 section 3). Duplicates are dropped. */
public record PathSetupTypeCapabilityTlv(List<PathSetupType> setupTypes, List<Tlv> subTlvs) implements Tlv {
    public static final int TYPE = 34;

    public PathSetupTypeCapabilityTlv {
        subTlvs = List.copyOf(subTlvs);
        setupTypes = List.copyOf(setupTypes.stream().distinct().toList());
        Require.that(!setupTypes.isEmpty(), "at least one path setup type is needed");
        Require.unsigned("the number of path setup types", setupTypes.size(), 8);
    }

    /** Returns the first segment routing sub-TLV. */
    public Optional<SrCapabilityTlv> srCapability() {
        return Fields.first(subTlvs, SrCapabilityTlv.class);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
