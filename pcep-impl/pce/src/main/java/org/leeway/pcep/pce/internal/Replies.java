package org.leeway.pcep.pce.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.message.Reply;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.NoPathObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.ObjectiveFunctionObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.tlv.NoPathVectorTlv;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.internal.wire.ConstraintWriter;
import org.leeway.pcep.pce.internal.wire.Metrics;

/** Builds the replies to path requests (RFC 5440 sections 6.5 and 7.2). */
final class Replies {
    private Replies() {
    }

    /** A dropped constraint goes back with I set. A kept bound does not go back: it would have to carry the result. */
    static Reply path(final Request request, final Plan plan, final Route route, final Topology topology) {
        final var attributes = Attributes.of(plan, topology, false);
        final var objects = new ArrayList<PcepObject>();
        attributes.objects().stream().filter(object -> object.flags().ignored()
            || object instanceof BandwidthObject || object instanceof LspaObject).forEach(objects::add);
        request.attributes().stream()
            .flatMap(object -> object instanceof MetricObject metric && metric.computed() ? Stream.of(metric.type())
                : Stream.empty())
            .distinct()
            .forEach(type -> ConstraintKinds.of(type).flatMap(kind -> Metrics.value(kind, route)).ifPresent(
                value -> objects.add(new MetricObject(ObjectFlags.NONE, type, false, false, value.floatValue()))));
        if (request.rp().supplyObjectiveFunction()) {
            objects.add(ObjectiveFunctionObject.of(ObjectiveFunctionObject.MINIMUM_COST_PATH));
        }
        return Reply.ofPath(request.rp().forReply(), plan.ero(), ConstraintWriter.inOrder(objects))
            .withLsp(request.lsp()).withAssociations(attributes.associations());
    }

    /** The objects that cannot hold together follow the NO-PATH object (RFC 5440 section 7.5). */
    static Reply noPath(final Request request, final Plan plan, final Topology topology) {
        final var attributes = Attributes.of(plan, topology, false);
        final var noPath = NoPathObject.of(!attributes.objects().isEmpty() || !attributes.associations().isEmpty());
        final boolean disjoint = plan.blocking().stream()
            .anyMatch(blocker -> blocker.requirement().kind() == ConstraintKind.DISJOINT);
        return Reply.ofNoPath(request.rp().forReply(), ConstraintWriter.inOrder(attributes.objects()))
            .withNoPath(disjoint ? noPath.withTlv(new NoPathVectorTlv(NoPathVectorTlv.DISJOINT_PATH_NOT_FOUND))
                : noPath)
            .withLsp(request.lsp()).withAssociations(attributes.associations());
    }

    static Reply noPath(final Request request, final int reasons) {
        final var reply = Reply.ofNoPath(request.rp().forReply(), List.of()).withLsp(request.lsp());
        return reasons == 0 ? reply : reply.withNoPath(NoPathObject.of(false).withTlv(new NoPathVectorTlv(reasons)));
    }
}
