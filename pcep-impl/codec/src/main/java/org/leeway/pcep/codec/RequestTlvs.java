package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.DownTlv;
import org.leeway.pcep.api.tlv.NoPathVectorTlv;
import org.leeway.pcep.api.tlv.OverloadedDurationTlv;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.PathSetupTypeTlv;
import org.leeway.pcep.api.tlv.RequestMissingTlv;
import org.leeway.pcep.api.tlv.RsvpErrorSpecTlv;
import org.leeway.pcep.api.tlv.Tlv;

/** The TLVs of the objects that identify requests and answer them: RP, SRP, NO-PATH, NOTIFICATION and PCEP-ERROR. */
final class RequestTlvs {
    private static final int DOWN = 0x0000_8000;

    private RequestTlvs() {
    }

    static @Nullable Tlv inRp(final int type, final Input in) throws Violation {
        return type == PathSetupTypeTlv.TYPE ? new PathSetupTypeTlv(PathSetupType.of(in.int32() & 0xFF)) : null;
    }

    static @Nullable Tlv inSrp(final int type, final Input in) throws Violation {
        if (!isDown(type, in)) {
            return inRp(type, in);
        }
        final int word = in.int32();
        // The draft's figure leaves the length open, so more may follow.
        in.skip(in.remaining());
        return Wire.has(word, DOWN) ? new DownTlv(type, Stream.of(DownCause.values())
            .filter(cause -> Wire.has(word, mask(cause))).collect(Collectors.toSet())) : null;
    }

    static @Nullable Tlv inNoPath(final int type, final Input in) throws Violation {
        return type == NoPathVectorTlv.TYPE ? new NoPathVectorTlv(in.int32()) : null;
    }

    static @Nullable Tlv inNotification(final int type, final Input in) throws Violation {
        return type == OverloadedDurationTlv.TYPE ? new OverloadedDurationTlv(in.uint32()) : null;
    }

    static @Nullable Tlv inError(final int type, final Input in) throws Violation {
        if (type == RequestMissingTlv.TYPE && in.remaining() == Integer.BYTES) {
            return new RequestMissingTlv(in.uint32());
        }
        if (type == PathBindingTlv.TYPE && in.remaining() >= Integer.BYTES) {
            // It may be quoted for being malformed, so its value is not checked.
            return Bindings.read(in);
        }
        return type == RsvpErrorSpecTlv.TYPE ? new RsvpErrorSpecTlv(in.rest()) : null;
    }

    /** Whether a type is that of the validation draft's TLV, on a session that agreed on it. */
    static boolean isDown(final int type, final Input in) {
        final var down = in.options().down();
        return down != null && down.tlvType() == type;
    }

    static boolean write(final Tlv tlv, final ByteBuf out) {
        if (tlv instanceof PathSetupTypeTlv setup) {
            out.writeInt(setup.setupType().code());
        } else if (tlv instanceof DownTlv down) {
            out.writeInt(down.causes().stream().mapToInt(RequestTlvs::mask).reduce(DOWN, (left,
                right) -> left | right));
        } else if (tlv instanceof NoPathVectorTlv vector) {
            out.writeInt(vector.bits());
        } else if (tlv instanceof OverloadedDurationTlv duration) {
            out.writeInt((int) duration.seconds());
        } else if (tlv instanceof RequestMissingTlv missing) {
            out.writeInt((int) missing.requestId());
        } else {
            return false;
        }
        return true;
    }

    private static int mask(final DownCause cause) {
        return switch (cause) {
            case BINDING_UNAVAILABLE -> 0x8000_0000;
            case PATH_UNRESOLVED -> 0x4000_0000;
            case SBFD_EXHAUSTED -> 0x2000_0000;
        };
    }
}
