package org.leeway.pcep.codec;

import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.tlv.DownCodePoints;

/**
 * What decoding needs to know about a session.
 *
 * @param down the code points of the validation draft, once both ends have agreed on its capability
 * @param paddedSetupTypes whether to accept a PATH-SETUP-TYPE-CAPABILITY TLV whose length counts its final padding,
 *     which RFC 8408 section 3 forbids and some speakers do
 */
public record DecodeOptions(@Nullable DownCodePoints down, boolean paddedSetupTypes) {
    /** Strict, and with nothing negotiated. */
    public static final DecodeOptions DEFAULT = new DecodeOptions(null, false);

    public DecodeOptions withDown(final @Nullable DownCodePoints value) {
        return new DecodeOptions(value, paddedSetupTypes);
    }

    public DecodeOptions withPaddedSetupTypes(final boolean value) {
        return new DecodeOptions(down, value);
    }
}
