package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.BandwidthUtilizationObject;
import org.leeway.pcep.api.object.CloseObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.ErrorObject;
import org.leeway.pcep.api.object.Iro;
import org.leeway.pcep.api.object.LoadBalancingObject;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.NoPathObject;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.ObjectiveFunctionObject;
import org.leeway.pcep.api.object.OpenObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.SvecObject;
import org.leeway.pcep.api.object.TlvHolder;
import org.leeway.pcep.api.object.UnknownObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.api.object.Xro;

/** Writes an object (RFC 5440 section 7.2). Each record names the section that defines its body. */
final class ObjectWriter {
    static final int TYPE_SHIFT = 4;
    static final int PROCESSING_RULE = 0x2;
    static final int IGNORED = 0x1;
    static final int NO_PATH_CONSTRAINTS = 0x0080_0000;
    static final int METRIC_BOUND = 0x1;
    static final int METRIC_COMPUTED = 0x2;
    static final int XRO_FAIL = 0x1;
    static final int PLSP_ID_SHIFT = 12;
    /** The same bit in the SRP and ASSOCIATION objects. */
    static final int REMOVE = 0x1;

    private ObjectWriter() {
    }

    static void write(final PcepObject object, final ByteBuf out) {
        final int start = out.writerIndex();
        out.writeByte(object.objectClass())
            .writeByte(object.objectType() << TYPE_SHIFT | Wire.bit(object.flags().processingRule(), PROCESSING_RULE)
                | Wire.bit(object.flags().ignored(), IGNORED))
            .writeShort(0);
        if (object instanceof TlvHolder holder) {
            writeBeforeTlvs(object, out);
            Tlvs.write(holder.tlvs(), out);
        } else {
            writeWithoutTlvs(object, out);
        }
        out.setShort(start + 2, out.writerIndex() - start);
    }

    private static void writeBeforeTlvs(final PcepObject object, final ByteBuf out) {
        if (object instanceof SrpObject srp) {
            // Flags that are not understood are never sent (RFC 8786 section 3.2).
            out.writeInt(srp.bits() & ~srp.unknownBits()).writeInt((int) srp.srpId());
        } else if (object instanceof LspObject lsp) {
            out.writeInt(lsp.plspId() << PLSP_ID_SHIFT | lsp.bits());
        } else if (object instanceof LspaObject lspa) {
            out.writeInt(lspa.excludeAny()).writeInt(lspa.includeAny()).writeInt(lspa.includeAll())
                .writeByte(lspa.setupPriority()).writeByte(lspa.holdingPriority()).writeByte(lspa.bits()).writeByte(0);
        } else if (object instanceof AssociationObject association) {
            out.writeInt(Wire.bit(association.remove(), REMOVE)).writeShort(association.type())
                .writeShort(association.id()).writeBytes(association.source().getAddress());
        } else if (object instanceof RpObject rp) {
            out.writeInt(rp.bits()).writeInt((int) rp.requestId());
        } else if (object instanceof NoPathObject noPath) {
            out.writeInt(noPath.natureOfIssue() << 24 | Wire.bit(noPath.unsatisfiedConstraints(), NO_PATH_CONSTRAINTS));
        } else if (object instanceof ObjectiveFunctionObject function) {
            out.writeShort(function.code()).writeShort(0);
        } else if (object instanceof OpenObject open) {
            out.writeByte(Wire.VERSION << Wire.VERSION_SHIFT).writeByte(open.keepalive()).writeByte(open.deadTimer())
                .writeByte(open.sessionId());
        } else if (object instanceof NotificationObject notification) {
            out.writeShort(0).writeByte(notification.type()).writeByte(notification.value());
        } else if (object instanceof ErrorObject error) {
            out.writeShort(0).writeByte(error.error().type()).writeByte(error.error().value());
        } else {
            out.writeInt(((CloseObject) object).reason().code());
        }
    }

    private static void writeWithoutTlvs(final PcepObject object, final ByteBuf out) {
        if (object instanceof Ero ero) {
            ExplicitRoutes.write(ero.subobjects(), out);
        } else if (object instanceof MetricObject metric) {
            out.writeMedium(Wire.bit(metric.bound(), METRIC_BOUND) | Wire.bit(metric.computed(), METRIC_COMPUTED))
                .writeByte(metric.type().code()).writeFloat(metric.value());
        } else if (object instanceof BandwidthObject bandwidth) {
            out.writeFloat(bandwidth.bytesPerSecond());
        } else if (object instanceof Rro rro) {
            RecordedRoutes.write(rro.subobjects(), out);
        } else if (object instanceof EndPointsObject ends) {
            out.writeBytes(ends.source().getAddress()).writeBytes(ends.destination().getAddress());
        } else if (object instanceof Iro iro) {
            ExplicitRoutes.write(iro.subobjects(), out);
        } else if (object instanceof Xro xro) {
            ExcludeRoutes.write(xro.subobjects(), out.writeInt(Wire.bit(xro.fail(), XRO_FAIL)));
        } else if (object instanceof VendorInformationObject vendor) {
            out.writeInt((int) vendor.enterpriseNumber()).writeBytes(vendor.information().asBuffer());
        } else if (object instanceof SvecObject svec) {
            out.writeInt(Wire.bits(svec.diversity()));
            svec.requestIds().forEach(id -> out.writeInt(id.intValue()));
        } else if (object instanceof LoadBalancingObject balancing) {
            out.writeInt(balancing.maxLsps()).writeFloat(balancing.minBytesPerSecond());
        } else if (object instanceof BandwidthUtilizationObject utilization) {
            out.writeInt(utilization.type()).writeFloat(utilization.percent());
        } else {
            out.writeBytes(((UnknownObject) object).body().asBuffer());
        }
    }
}
