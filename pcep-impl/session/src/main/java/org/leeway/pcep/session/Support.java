package org.leeway.pcep.session;

import java.util.Optional;
import java.util.Set;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.Iro;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.NoPathObject;
import org.leeway.pcep.api.object.ObjectiveFunctionObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.SvecObject;
import org.leeway.pcep.api.object.UnknownObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.api.object.Xro;

/**
 * What a role can take into account. A required object that is not here is refused with error type 4 (RFC 5440 7.2,
 * RFC 9753 3.4). The objects that make up a message, such as RP, LSP and ERO, are always supported.
 *
 * @param objectClasses the classes of attribute; of VENDOR-INFORMATION, only a color is understood
 * @param metricTypes the types in a METRIC object
 * @param objectiveFunctions the codes in an OF object
 */
public record Support(Set<Integer> objectClasses, Set<MetricType> metricTypes, Set<Integer> objectiveFunctions) {
    /** The constraints of Leeway's path engine, and the minimum cost path. */
    public static final Support DEFAULT = new Support(
        Set.of(BandwidthObject.CLASS, MetricObject.CLASS, LspaObject.CLASS, Iro.CLASS, Xro.CLASS,
            ObjectiveFunctionObject.CLASS, AssociationObject.CLASS, VendorInformationObject.CLASS, SvecObject.CLASS),
        Set.of(MetricType.IGP, MetricType.TE, MetricType.HOP_COUNT, MetricType.SID_DEPTH, MetricType.DELAY,
            MetricType.DELAY_VARIATION, MetricType.LOSS),
        Set.of(ObjectiveFunctionObject.MINIMUM_COST_PATH));

    private static final Set<Integer> STRUCTURE = Set.of(RpObject.CLASS, NoPathObject.CLASS, EndPointsObject.CLASS,
        Ero.CLASS, Rro.CLASS, LspObject.CLASS, SrpObject.CLASS);
    private static final Set<MetricType> PERFORMANCE =
        Set.of(MetricType.DELAY, MetricType.DELAY_VARIATION, MetricType.LOSS);

    public Support {
        objectClasses = Set.copyOf(objectClasses);
        metricTypes = Set.copyOf(metricTypes);
        objectiveFunctions = Set.copyOf(objectiveFunctions);
    }

    /** Returns the error that refuses an object, or nothing if it is supported. */
    public Optional<PcepError> objection(PcepObject object) {
        if (object instanceof UnknownObject unknown) {
            return Optional.of(unknown.error());
        }
        if (!STRUCTURE.contains(object.objectClass()) && !objectClasses.contains(object.objectClass())) {
            return Optional.of(PcepError.UNSUPPORTED_OBJECT_CLASS);
        }
        if (object instanceof MetricObject metric && !metricTypes.contains(metric.type())) {
            // RFC 8233 3.1.4
            return Optional.of(PERFORMANCE.contains(metric.type()) ? PcepError.UNSUPPORTED_PERFORMANCE_CONSTRAINT
                : PcepError.UNSUPPORTED_PARAMETER);
        }
        // RFC 5541 3.1.1, RFC 7470 2
        if (object instanceof ObjectiveFunctionObject function && !objectiveFunctions.contains(function.code())
                || object instanceof VendorInformationObject vendor && vendor.color().isEmpty()) {
            return Optional.of(PcepError.UNSUPPORTED_PARAMETER);
        }
        return Optional.empty();
    }
}
