package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.Reply;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.message.SvecGroup;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.Iro;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.NoPathObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SvecObject;
import org.leeway.pcep.api.object.Xro;
import org.leeway.pcep.api.route.ExcludedPrefix;
import org.leeway.pcep.api.route.ExclusionAttribute;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.tlv.Diversity;
import org.leeway.pcep.api.tlv.NoPathVectorTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.testing.RawPeer;

class PathRequestTest {
    private final Lab lab = new Lab();
    private final RawPeer router = lab.scriptedEmpty(Capabilities.PCC.withMsd(OptionalInt.of(4)));

    private static Request request(final long id, final PathSetupType type, final PcepObject... attributes) {
        return Request.of(RpObject.of(id, type), EndPointsObject.of(Networks.HEAD, Networks.TAIL), List.of(attributes));
    }

    private Reply ask(final PcepObject... attributes) {
        return router.send(PcReq.of(request(1, PathSetupType.RSVP_TE, attributes))).take(PcRep.class).replies().get(0);
    }

    private static Ero hops(final String... addresses) {
        return Ero.of(Arrays.stream(addresses).map(Networks::address).map(PrefixHop::strict).toList());
    }

    @Test
    void answersInTheSetupTypeThatWasAskedFor() {
        assertThat(ask().paths().get(0).ero()).isEqualTo(hops("10.0.1.2", "10.0.2.2"));

        final var reply = router.send(PcReq.of(request(2, PathSetupType.SR_MPLS))).take(PcRep.class).replies().get(0);
        assertThat(reply.rp().setupType()).isEqualTo(PathSetupType.SR_MPLS);
        assertThat(reply.paths().get(0).ero()).isEqualTo(Ero.ofLabels(16_004));
    }

    @Test
    void marksADroppedBoundAndGivesTheMetricThatWasAskedFor() {
        assertThat(ask(Script.delay(3000, ObjectFlags.NONE), new MetricObject(ObjectFlags.NONE, MetricType.TE, false,
            true, 0))
            .paths().get(0).attributes()).containsExactly(Script.delay(3000, ObjectFlags.IGNORED),
                new MetricObject(ObjectFlags.NONE, MetricType.TE, false, false, 20));
    }

    @Test
    void noPathListsWhatBlocks() {
        final var reply = ask(BandwidthObject.requested(1000), Script.delay(3000, ObjectFlags.REQUIRED));

        assertThat(reply.noPath()).isEqualTo(NoPathObject.of(true));
        assertThat(reply.attributes()).containsExactly(Script.delay(3000, ObjectFlags.REQUIRED));
    }

    @Test
    void saysWhichEndIsUnknown() {
        router.send(PcReq.of(Request.of(RpObject.of(1, PathSetupType.RSVP_TE),
            EndPointsObject.of(Networks.HEAD, Networks.address("192.0.2.99")), List.of())));

        assertThat(router.take(PcRep.class).replies().get(0).noPath().tlvs())
            .containsExactly(new NoPathVectorTlv(NoPathVectorTlv.UNKNOWN_DESTINATION));
    }

    @Test
    void honoursRouteObjects() {
        final var south = hops("10.0.3.2", "10.0.4.2");
        assertThat(ask(Iro.of(List.of(PrefixHop.looseTo(Networks.address("192.0.2.4"))))).paths().get(0).ero())
            .isEqualTo(south);
        assertThat(ask(Xro.of(List.of(new ExcludedPrefix(false, Networks.address("10.0.2.0"), 24,
            ExclusionAttribute.INTERFACE)))).paths().get(0).ero()).isEqualTo(south);
        // The mandatory part holds, and the desired part gives way.
        assertThat(ask(Xro.of(List.of(ExcludedPrefix.of(Networks.address("192.0.2.2"), ExclusionAttribute.NODE),
            new ExcludedPrefix(true, Networks.address("192.0.2.4"), 32, ExclusionAttribute.NODE)))).paths().get(0)
                .ero())
            .isEqualTo(south);
    }

    @Test
    void anOfferHoldsItsBandwidthUntilItLapses() {
        final var all = BandwidthObject.requested(1.25e9f);
        assertThat(ask(all).paths()).hasSize(1);
        assertThat(ask(all).paths()).hasSize(1);
        assertThat(ask(all).paths()).isEmpty();

        lab.pass(30);
        assertThat(ask(all).paths()).hasSize(1);
    }

    @Test
    void diverseRequestsAreComputedTogether() {
        lab.setTopology(Networks.trap());
        router.send(new PcReq(List.of(new SvecGroup(new SvecObject(ObjectFlags.REQUIRED,
            new Diversity(true, false, false),
            List.of(1L, 2L)), List.of())),
                List.of(request(1, PathSetupType.RSVP_TE), request(2, PathSetupType.RSVP_TE))));

        assertThat(router.take()).map(reply -> ((PcRep) reply).replies().get(0).paths().get(0).ero())
            .containsExactlyInAnyOrder(hops("10.0.1.2", "10.0.5.2"), hops("10.0.4.2", "10.0.3.2"));
    }

    @Test
    void refusesWhatTheRfcsRefuse() {
        router.send(PcReq.of(request(1, PathSetupType.SR_MPLS, MetricObject.atMost(MetricType.SID_DEPTH, 5))));
        assertThat(router.take(PcErr.class).errors()).containsExactly(new PcepError(10, 9));

        router.send(PcReq.of(Request.of(RpObject.of(2, PathSetupType.RSVP_TE).withReoptimization(true),
            EndPointsObject.of(Networks.HEAD, Networks.TAIL), List.of(BandwidthObject.requested(1000)))));
        assertThat(router.take(PcErr.class).errors()).containsExactly(new PcepError(6, 2));

        router.send(new PcReq(List.of(new SvecGroup(new SvecObject(ObjectFlags.REQUIRED,
            new Diversity(true, false, false),
            List.of(3L, 4L)), List.of())), List.of(request(3, PathSetupType.RSVP_TE))));
        assertThat(router.take(PcErr.class).errors()).containsExactly(new PcepError(7, 0));
    }
}
