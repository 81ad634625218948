package org.leeway.pcep.mdsal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.mdsal.testing.Json;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.leeway.pcep.pce.request.ExplicitHop;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.leeway.pcep.pce.request.LspRequest;
import org.leeway.pcep.pce.request.RequestedConstraint;

class RequestNodesTest {
    private static final String KEY = "pcc: '2001:db8::1', name: video, destination: '2001:db8::4'";

    @ParameterizedTest
    @ValueSource(strings = {
        "color: 4294967295, binding-sid: 16, source: '2001:db8::2', objective: te-metric, steer-only: true",
        "path-setup-type: sr-mpls, accept-down: [sbfd-exhausted], constraints: {delay: {max: 5}}",
        "explicit-path: {hop: [{index: 1, label: 16}, {index: 2, label: 17}, {index: 3, label: 16}]}",
        "path-setup-type: rsvp-te, explicit-path: {hop: [{index: 1, address: '2001:db8::9'}]}",
        """
        constraints: {bandwidth: {min: '9223372036854775807', optional: false, priority: 0},
          delay: {max: 4294967295, optional: true, priority: 255}, delay-variation: {max: 0}, loss: {max: '0.000001'},
          te-metric: {max: 1}, igp-metric: {max: 2}, hop-count: {max: 3}, msd: {max: 255},
          affinity: {exclude-any: 1, include-any: 2, include-all: 4294967295},
          exclude: {node: [a, b], link: [c], srlg: [4294967295]}, include: {node: [z, a, m]},
          disjoint: {group: g, type: node-srlg, shortest-first: true}}""",
        "constraints: {affinity: {}, exclude: {}, include: {}, disjoint: {group: g, type: srlg}}"
    })
    void intentIsStoredAsItWasGiven(final String leaves) {
        final var intents = Data.of(YangModule.PCEP, Json.container("intents", "{intent: [{%s, %s}]}"
            .formatted(KEY, leaves)));

        assertThat(RequestNodes.node(RequestNodes.intent(intents.list("intent").get(0))))
            .isEqualTo(Iterables.getOnlyElement(intents.entries("intent")));
    }

    @Test
    void leafLeftOutIsEmptyAndNotItsDefault() {
        final var request = request("constraints: {delay: {max: 5}}");

        assertThat(request.setupType()).isEmpty();
        assertThat(request.objective()).isEmpty();
        assertThat(request.constraints())
            .containsExactly(RequestedConstraint.of(new Constraint.Bound(ConstraintKind.DELAY, 5)));
    }

    @Test
    void hopsGoByIndexAndIncludedNodesAsWritten() {
        final var request = request("explicit-path: {hop: [{index: 4000000000, label: 18}, {index: 7, label: 17}]},"
            + "constraints: {include: {node: [z, a, m]}}");

        assertThat(request.explicitPath()).containsExactly(new ExplicitHop.Label(17), new ExplicitHop.Label(18));
        assertThat(request.constraints().get(0).constraint()).isEqualTo(new Constraint.Include(List.of("z", "a", "m")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        constraints: {delay: {optional: true}} | constraints/delay/max: is missing
        constraints: {bandwidth: {}} | constraints/bandwidth/min: is missing
        constraints: {loss: {}} | constraints/loss/max: is missing
        constraints: {disjoint: {type: node}} | constraints/disjoint/group: is missing
        constraints: {include: {node: [a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q]}} | constraints/include/node: has 17 entries
        explicit-path: {hop: [{index: 3}]} | explicit-path/hop=3/label: a hop has either
        """)
    void whatRestconfLetsThroughIsRefusedByItsLeaf(final String leaves, final String message) {
        assertThatThrownBy(() -> request(leaves)).isInstanceOf(InvalidRequestException.class)
            .hasMessageStartingWith(message);
    }

    private static LspRequest request(final String leaves) {
        return RequestNodes.request(Data.of(YangModule.PCEP, Json.input("create-lsp", "{" + KEY + "," + leaves + "}")));
    }
}
