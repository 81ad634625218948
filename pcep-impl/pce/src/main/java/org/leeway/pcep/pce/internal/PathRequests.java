package org.leeway.pcep.pce.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.Reply;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.message.SvecGroup;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.SvecObject;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.tlv.Diversity;
import org.leeway.pcep.api.tlv.NoPathVectorTlv;
import org.leeway.pcep.pce.internal.wire.Disjointness;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.pce.internal.wire.Metrics;
import org.leeway.pcep.pce.internal.wire.SetupTypes;

/** Answers PCReq messages (RFC 5440 section 6.4). Requests that must be diverse are computed together. */
final class PathRequests {
    /** The group of the requests of an SVEC. No caller's or router's group can have this name. */
    private static final String SVEC_GROUP = "\0svec";

    private final World world;
    private final Planner planner;
    private final Offers offers;

    /** A request whose ends are known. */
    private record Member(Request request, Names.Ends ends, Optional<Requirement> diversity) {
    }

    private record Answer(Request request, Demand demand, List<Booking> own, PathResult result) {
    }

    PathRequests(final World world, final Planner planner, final Offers offers) {
        this.world = world;
        this.planner = planner;
        this.offers = offers;
    }

    void received(final Router router, final Peer peer, final PcReq message) {
        final var batches = new LinkedHashMap<Object, List<Member>>();
        for (var request : message.requests()) {
            final var svec = message.svecs().stream().map(SvecGroup::svec)
                .filter(group -> group.requestIds().contains(request.rp().requestId())).findFirst();
            final var error = objection(router, request, svec, message);
            if (error.isPresent()) {
                peer.session.send(PcErr.ofRps(error.orElseThrow(), List.of(request.rp())));
            } else if (peer.pathRequests.size() >= PceLimits.PATH_REQUESTS_PER_ROUTER) {
                peer.session.send(PcNtf.of(NotificationObject.PCE_CANCELS_REQUESTS, request.rp()));
            } else {
                member(peer, request, svec).ifPresent(member -> {
                    peer.pathRequests.add(request.rp().requestId());
                    batches.computeIfAbsent(member.diversity.isPresent() ? svec
                        : association(request).<Object>map(Disjointness::group).orElse(request.rp()),
                        key -> new ArrayList<>()).add(member);
                });
            }
        }
        batches.values().forEach(batch -> planner.plan(router, true, network -> search(router, batch, network))
            .whenComplete((answers, failure) -> {
                for (int i = 0; i < batch.size(); i++) {
                    final var request = batch.get(i).request;
                    if (router.peer == peer && peer.pathRequests.remove(request.rp().requestId())) {
                        peer.session.send(PcRep.of(failure == null ? reply(router, answers.get(i))
                            : Replies.noPath(request, NoPathVectorTlv.PCE_UNAVAILABLE)));
                    }
                }
            }));
    }

    /** A router can cancel its requests (RFC 5440 section 7.14). */
    static void notified(final Peer peer, final PcNtf message) {
        message.groups().stream()
            .filter(group -> group.notifications().stream()
                .anyMatch(one -> one.is(NotificationObject.PCC_CANCELS_REQUESTS)))
            .forEach(group -> group.rps().forEach(rp -> peer.pathRequests.remove(rp.requestId())));
    }

    private Optional<PcepError> objection(final Router router, final Request request, final Optional<SvecObject> svec,
            final PcReq message) {
        final var attributes = request.attributes();
        if (svec.filter(group -> !message.requests().stream().map(other -> other.rp().requestId()).toList()
                .containsAll(group.requestIds())).isPresent()) {
            return Optional.of(PcepError.SYNCHRONIZED_REQUEST_MISSING);
        } else if (request.rp().reoptimization() && request.rro() == null && request.lsp() == null
                && attributes.stream().anyMatch(one -> one instanceof BandwidthObject asked
                        && asked.bytesPerSecond() > 0)) {
            return Optional.of(PcepError.RRO_MISSING);
        } else if (association(request).filter(group -> !world.groups.admits(group, existing(router, request)))
                .isPresent()) {
            return Optional.of(PcepError.ASSOCIATION_MISMATCH);
        }
        return Metrics.unsupportedObjective(attributes);
    }

    /** Answers at once if the topology lacks an end. */
    private Optional<Member> member(final Peer peer, final Request request, final Optional<SvecObject> svec) {
        final var endPoints = request.endPoints();
        final var source = world.network.nodeAt(endPoints.source().isAnyLocalAddress()
            ? peer.session.peerAddress().getAddress() : endPoints.source());
        final var destination = world.network.nodeAt(endPoints.destination());
        if (source.isEmpty() || destination.isEmpty() || source.equals(destination)) {
            peer.session.send(PcRep.of(Replies.noPath(request, (source.isEmpty() ? NoPathVectorTlv.UNKNOWN_SOURCE : 0)
                | (destination.isEmpty() ? NoPathVectorTlv.UNKNOWN_DESTINATION : 0))));
            return Optional.empty();
        }
        return Optional.of(new Member(request, new Names.Ends(source.orElseThrow(), destination.orElseThrow()),
            svec.filter(group -> !group.diversity().equals(new Diversity(false, false, false))).map(group ->
                new Requirement(new Constraint.Disjoint(SVEC_GROUP, group.diversity().node(), group.diversity().srlg(),
                    false),
                    !group.flags().processingRule(), 0))));
    }

    private Planner.Search<List<Answer>> search(final Router router, final List<Member> batch, final Network network) {
        final var demands = batch.stream()
            .map(member -> Demand.of(List.of(), Optional.empty(), Asked.in(member.request),
            router.config.policy(), false, network.topology()).with(member.diversity)).toList();
        final var lsps = batch.stream().map(member -> Optional.ofNullable(existing(router, member.request))).toList();
        final var own = lsps.stream().map(lsp -> lsp.map(it -> it.bookings).orElse(List.of())).toList();
        final var requests = IntStream.range(0, batch.size()).mapToObj(i -> demands.get(i).request(
            batch.get(i).ends.source(), batch.get(i).ends.destination(),
            SetupTypes.signalling(batch.get(i).request.rp().setupType()).orElseThrow(), router.msd())).toList();
        final var fixed = new ArrayList<Route>();
        demands.stream().flatMap(demand -> demand.group().stream()).filter(group -> !SVEC_GROUP.equals(group))
            .distinct()
            .forEach(group -> {
                fixed.addAll(Groups.routes(world.groups.partners(group, null).stream()
                    .filter(partner -> !lsps.contains(Optional.of(partner))).toList(), network));
                fixed.addAll(offers.routes(group));
            });
        final var conditions = Conditions.of(network.ledger().snapshot(own));
        return new Planner.Search<>(() -> {
            final var results = Queries.compute(network, requests, fixed, conditions);
            return IntStream.range(0, batch.size())
                .mapToObj(i -> new Answer(batch.get(i).request, demands.get(i), own.get(i), results.get(i))).toList();
        }, answers -> answers.size() > 1 || !(answers.get(0).result instanceof PathResult.Found found)
            || network.ledger().fits(new Booking(found.route(), demands.get(0).reservation(found.relaxed())),
                own.get(0)));
    }

    private Reply reply(final Router router, final Answer answer) {
        final var topology = world.network.topology();
        if (answer.result instanceof PathResult.Found found) {
            final var plan = Plan.of(null, answer.demand, found);
            offers.make(router, answer.request, plan, found.route());
            return Replies.path(answer.request, plan, found.route(), topology);
        }
        return answer.result instanceof PathResult.NoPath noPath
            ? Replies.noPath(answer.request, Plan.of(null, answer.demand, noPath), topology)
            : Replies.noPath(answer.request, NoPathVectorTlv.PCE_UNAVAILABLE);
    }

    /** Returns the LSP that a request would move, so that it does not compete with itself. */
    private @Nullable Lsp existing(final Router router, final Request request) {
        final var named = request.lsp();
        final var rro = request.rro();
        if (named != null || rro == null) {
            return named == null ? null : router.withPlspId(named.plspId());
        }
        final var links = world.network.trace(request.endPoints().source(), null, Hops.of(rro)).route()
            .map(Route::links);
        return router.lsps().stream().filter(lsp -> lsp.route != null && links.equals(Optional.of(lsp.route.links())))
            .findFirst().orElse(null);
    }

    private static Optional<AssociationObject> association(final Request request) {
        return request.associations().stream().filter(group -> group.type() == AssociationObject.DISJOINT).findFirst();
    }
}
