package org.leeway.pcep.codec;

import java.util.ArrayList;
import java.util.List;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.BandwidthUtilizationObject;
import org.leeway.pcep.api.object.CloseObject;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.ErrorObject;
import org.leeway.pcep.api.object.Iro;
import org.leeway.pcep.api.object.LoadBalancingObject;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.NoPathObject;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.ObjectiveFunctionObject;
import org.leeway.pcep.api.object.OpenObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.SvecObject;
import org.leeway.pcep.api.object.UnknownObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.api.object.Xro;

/** Reads the body of an object. The sections are those of RFC 5440 unless another is named. */
final class ObjectReader {
    /** The flags of the RP object that IANA has assigned. */
    private static final int RP_BITS = 0x1_FFFF;
    private static final int LSPA_BITS = 0x3;
    private static final int LSP_BITS = 0xFFF;

    private ObjectReader() {
    }

    static PcepObject read(final ObjectFlags flags, final int objectClass, final int objectType, final Input in)
            throws Violation {
        final boolean second = objectType == 2;
        if (objectType != 1 && !(second && hasTwoTypes(objectClass))) {
            return new UnknownObject(flags, objectClass, objectType, in.rest());
        }
        return switch (objectClass) {
            case OpenObject.CLASS -> open(flags, in);
            case RpObject.CLASS -> new RpObject(flags, in.int32() & RP_BITS, in.uint32(), Tlvs.read(in,
                RequestTlvs::inRp));
            case NoPathObject.CLASS -> noPath(flags, in);
            case EndPointsObject.CLASS -> new EndPointsObject(flags, in.address(second), in.address(second));
            case BandwidthObject.CLASS -> new BandwidthObject(flags, second, in.float32());
            case MetricObject.CLASS -> metric(flags, in);
            case Ero.CLASS -> new Ero(flags, ExplicitRoutes.readEro(in));
            case Rro.CLASS -> new Rro(flags, RecordedRoutes.read(in));
            case LspaObject.CLASS -> new LspaObject(flags, in.int32(), in.int32(), in.int32(), in.uint8(), in.uint8(),
                in.uint16() >> Byte.SIZE & LSPA_BITS, Tlvs.read(in, Tlvs.NONE));
            case Iro.CLASS -> new Iro(flags, ExplicitRoutes.read(in));
            case SvecObject.CLASS -> svec(flags, in);
            case NotificationObject.CLASS -> new NotificationObject(flags, lastByte(in, 3), in.uint8(), Tlvs.read(in,
                RequestTlvs::inNotification));
            case ErrorObject.CLASS -> new ErrorObject(flags, new PcepError(lastByte(in, 3), in.uint8()), Tlvs.read(in,
                RequestTlvs::inError));
            case LoadBalancingObject.CLASS -> new LoadBalancingObject(flags, lastByte(in, 4), in.float32());
            case CloseObject.CLASS -> new CloseObject(flags, CloseReason.of(lastByte(in, 4)), Tlvs.read(in, Tlvs.NONE));
            case Xro.CLASS -> new Xro(flags, Wire.has(in.int32(), ObjectWriter.XRO_FAIL), ExcludeRoutes.read(in));
            case ObjectiveFunctionObject.CLASS -> new ObjectiveFunctionObject(flags, in.int32() >>> Short.SIZE,
                Tlvs.read(in, Tlvs.NONE));
            case LspObject.CLASS -> lsp(flags, in);
            case SrpObject.CLASS -> srp(flags, in);
            case VendorInformationObject.CLASS -> new VendorInformationObject(flags, in.uint32(), in.rest());
            case BandwidthUtilizationObject.CLASS -> new BandwidthUtilizationObject(flags, lastByte(in, 4),
                in.float32());
            case AssociationObject.CLASS -> association(flags, second, in);
            default -> new UnknownObject(flags, objectClass, objectType, in.rest());
        };
    }

    /** Returns what holds the place of an object that could not be read. Requests and errors keep their numbers. */
    static PcepObject standIn(final ObjectFlags flags, final int objectClass, final int objectType, final Input in)
            throws Violation {
        if (objectClass == SrpObject.CLASS && in.remaining() >= Long.BYTES) {
            return new SrpObject(flags, in.int32(), in.uint32(), List.of());
        }
        if (objectClass == RpObject.CLASS && in.remaining() >= Long.BYTES) {
            return new RpObject(flags, in.int32() & RP_BITS, in.uint32(), List.of());
        }
        if (objectClass == ErrorObject.CLASS && in.remaining() >= Integer.BYTES) {
            return new ErrorObject(flags, new PcepError(lastByte(in, 3), in.uint8()), List.of());
        }
        return new UnknownObject(flags, objectClass, objectType, in.rest());
    }

    private static boolean hasTwoTypes(final int objectClass) {
        return objectClass == EndPointsObject.CLASS || objectClass == BandwidthObject.CLASS
            || objectClass == AssociationObject.CLASS;
    }

    /** Reads a field of one byte that follows reserved bytes and unassigned flags. */
    private static int lastByte(final Input in, final int length) throws Violation {
        in.skip(length - 1);
        return in.uint8();
    }

    /** Section 7.3. */
    private static OpenObject open(final ObjectFlags flags, final Input in) throws Violation {
        final int version = in.uint8() >> Wire.VERSION_SHIFT;
        if (version != Wire.VERSION) {
            throw new Violation(PcepError.VERSION_NOT_SUPPORTED, "it says PCEP version " + version);
        }
        return new OpenObject(flags, in.uint8(), in.uint8(), in.uint8(), Tlvs.read(in, OpenTlvs::read));
    }

    /** Section 7.5. */
    private static NoPathObject noPath(final ObjectFlags flags, final Input in) throws Violation {
        final int word = in.int32();
        return new NoPathObject(flags, word >>> 24, Wire.has(word, ObjectWriter.NO_PATH_CONSTRAINTS), Tlvs.read(in,
            RequestTlvs::inNoPath));
    }

    /** Section 7.8. */
    private static MetricObject metric(final ObjectFlags flags, final Input in) throws Violation {
        final int bits = lastByte(in, 3);
        return new MetricObject(flags, MetricType.of(in.uint8()), Wire.has(bits, ObjectWriter.METRIC_BOUND),
            Wire.has(bits, ObjectWriter.METRIC_COMPUTED), in.float32());
    }

    /** Section 7.13.2. */
    private static SvecObject svec(final ObjectFlags flags, final Input in) throws Violation {
        final var diversity = Wire.diversity(in.int32());
        final var requestIds = new ArrayList<Long>();
        while (in.remaining() > 0) {
            requestIds.add(in.uint32());
        }
        return new SvecObject(flags, diversity, requestIds);
    }

    /** RFC 8231 section 7.3. */
    private static LspObject lsp(final ObjectFlags flags, final Input in) throws Violation {
        final int word = in.int32();
        return new LspObject(flags, word >>> ObjectWriter.PLSP_ID_SHIFT, word & LSP_BITS, LspTlvs.readAll(in));
    }

    /** RFC 8231 section 7.2. */
    private static SrpObject srp(final ObjectFlags flags, final Input in) throws Violation {
        final int bits = in.int32();
        // A deletion validates nothing, so the validation draft's TLV means nothing there.
        return new SrpObject(flags, bits, in.uint32(), Tlvs.read(in, Wire.has(bits, ObjectWriter.REMOVE)
            ? RequestTlvs::inRp : RequestTlvs::inSrp));
    }

    /** RFC 8697 section 6.1. */
    private static AssociationObject association(final ObjectFlags flags, final boolean ipv6, final Input in)
            throws Violation {
        final boolean remove = Wire.has(in.int32(), ObjectWriter.REMOVE);
        final int type = in.uint16();
        return new AssociationObject(flags, remove, type, in.uint16(), in.address(ipv6), Tlvs.read(in,
            type == AssociationObject.SR_POLICY ? AssociationTlvs::inSrPolicy : AssociationTlvs::read));
    }
}
