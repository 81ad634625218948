package org.leeway.pcep.it.northbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.it.northbound.Lab.assertBadRequest;
import static org.leeway.pcep.it.northbound.Lab.eventually;
import static org.leeway.pcep.it.northbound.Lab.json;
import static org.leeway.pcep.it.northbound.Lab.links;
import static org.leeway.pcep.it.northbound.Lab.text;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.it.PccState;

class RpcIT extends WithLab {
    private static final String TOO_QUICK = "constraints: {delay: {max: 1500, optional: true, priority: 10}}";

    @Test
    void computePathSatisfiesRelaxesOrExplains() throws IOException {
        final var satisfied = lab.compute("constraints: {delay: {max: 2000}}");
        assertThat(text(satisfied, "status")).isEqualTo("satisfied");
        assertThat(links(satisfied)).isEqualTo(Lab.QUICK);
        assertThat(text(satisfied, "metrics/loss")).isEqualTo("0.9975");

        final var relaxed = lab.compute(TOO_QUICK);
        assertThat(text(relaxed, "status")).isEqualTo("relaxed");
        assertThat(relaxed.getAsJsonArray("relaxed"))
            .containsExactly(json("{kind: delay, requested: '1500', achieved: '2000', by: pce}"));

        final var blocked = lab.compute("constraints: {loss: {max: '0.25'}, hop-count: {max: 9}}");
        assertThat(text(blocked, "status")).isEqualTo("no-path");
        assertThat(blocked.getAsJsonArray("blocking"))
            .containsExactly(json("{kind: loss, requested: '0.25', feasible-at: '0.9975'}"));
    }

    @Test
    void whatIfChangesNothing() throws IOException {
        assertThat(links(lab.compute("assume-failed: {link: [up]}"))).isEqualTo(Lab.QUICK);
        assertThat(text(lab.compute("assume-failed: {node: [b, '192.0.2.3']}"), "status")).isEqualTo("no-path");
        assertThat(links(lab.compute(""))).isEqualTo(Lab.CHEAP);
    }

    @Test
    void answerFollowsTheTopologyWrittenJustBefore() throws IOException {
        for (int i = 0; i < 20; i++) {
            lab.enable("up", i % 2 == 1);
            assertThat(links(lab.compute(""))).isEqualTo(i % 2 == 1 ? Lab.CHEAP : Lab.QUICK);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sr-mpls", "rsvp-te"})
    void whatAnAnswerSaysCanBeReadAtOnce(final String setupType) throws IOException {
        final var router = lab.connect();
        final var leaves = "path-setup-type: " + setupType + ", " + TOO_QUICK;

        final var created = lab.create("video", leaves);
        final var lsp = lab.state("pcc=" + lab.head + "/lsp=" + text(created, "plsp-id"));
        assertThat(text(created, "status")).isEqualTo("up");
        assertThat(links(lsp)).isEqualTo(links(created)).isEqualTo(Lab.QUICK);
        assertThat(lsp.get("relaxed")).isNotNull().isEqualTo(created.get("relaxed"));
        assertThat(lsp.get("constraints")).isEqualTo(json("{" + TOO_QUICK + "}").get("constraints"));
        assertThat(text(lsp, "path-setup-type")).isEqualTo(setupType);
        assertThat(text(lsp, "delegated")).isEqualTo("true");
        assertThat(text(lab.state("intent=" + lab.head + ",video"), "status")).isEqualTo("up");
        assertThat(lab.intent("video")).contains(json("{" + lab.request("video", leaves) + "}"));
        assertThat(text(lab.create("video", leaves), "plsp-id")).isEqualTo(text(created, "plsp-id"));

        final var updated = lab.update("video", "constraints: {exclude: {node: [b]}}");
        assertThat(text(updated, "status")).isEqualTo("up");
        assertThat(links(lab.lsp("video"))).isEqualTo(links(updated)).isEqualTo(Lab.CHEAP);
        assertThat(lab.lsp("video").has("relaxed")).isFalse();

        assertThat(text(lab.delete("video"), "status")).isEqualTo("deleted");
        assertThat(lab.lsp("video").keySet()).isEmpty();
        assertThat(lab.intent("video")).isEmpty();
        assertThat(router.lsps()).isEmpty();
    }

    @Test
    void explicitPathMayRepeatLabel() throws IOException {
        lab.connect();

        assertThat(text(lab.create("loop", """
            explicit-path: {hop: [{index: 30, label: 16002}, {index: 2, label: 16002}, {index: 10, label: 16003}]}"""),
            "path")).isEqualTo("16002 16003 16002");
    }

    @Test
    void failedRequestsLeaveNoIntent() throws IOException {
        lab.connect().change(plane -> plane.takeLabel(15_001));

        final var blocked = lab.create("wide", "constraints: {bandwidth: {min: '2000000000'}}");
        assertThat(text(blocked, "status")).isEqualTo("no-path");
        assertThat(text(blocked, "blocking/0/kind")).isEqualTo("bandwidth");
        assertThat(lab.intent("wide")).isEmpty();

        final var refused = lab.create("bound", "binding-sid: 15001");
        assertThat(text(refused, "status")).isEqualTo("rejected");
        assertThat(text(refused, "error/type") + "/" + text(refused, "error/value")).isEqualTo("32/2");
        assertThat(text(refused, "error/name")).containsIgnoringCase("binding");
        assertThat(lab.intent("bound")).isEmpty();

        assertThat(text(lab.delete("unknown"), "status")).isEqualTo("rejected");
        assertThat(text(lab.update("unknown", ""), "status")).isEqualTo("rejected");
    }

    @Test
    void acknowledgedIsPendingAndSilenceIsTimeout(final Controller controller) throws Exception {
        lab.configure("timers: {request-timer: 1, settle-timer: 50}");
        try (var router = new SlowRouter(lab.head, controller.pcepAddress())) {
            new PccState(lab.restconf, lab.head).awaitSynchronized(Lab.PATIENCE);
            final var acknowledged = router.acknowledgeOneCreation();

            assertThat(text(lab.create(SlowRouter.LSP, "path-setup-type: rsvp-te"), "status")).isEqualTo("pending");
            acknowledged.get();
            assertThat(text(lab.lsp(SlowRouter.LSP), "operational-status")).isEqualTo("going-up");

            assertThat(text(lab.create("unanswered", "path-setup-type: rsvp-te"), "status")).isEqualTo("timeout");
            assertThat(lab.intent("unanswered")).isPresent();
        }
    }

    @Test
    void disjointPairSharesNoLink() throws IOException {
        lab.connect();
        final var member = "constraints: {disjoint: {group: '%s', type: node}}".formatted(lab.head);
        lab.create("first", member);
        lab.create("second", member);

        eventually(() -> assertThat(List.of(links(lab.lsp("first")), links(lab.lsp("second"))))
            .containsExactlyInAnyOrder(Lab.QUICK, Lab.CHEAP));
        assertThat(text(lab.create("third", member), "blocking/0/kind")).isEqualTo("disjoint");
    }

    @Test
    void lspGivesUpItsBoundAndWinsItBack() throws IOException {
        lab.configure("timers: {hold-down-timer: 10}");
        lab.connect();
        lab.create("video", "constraints: {delay: {max: 3000, optional: true}}");

        lab.enable("east", false);
        eventually(() -> assertThat(text(lab.lsp("video"), "relaxed/0/achieved")).isEqualTo("10000"));
        lab.enable("east", true);
        eventually(() -> assertThat(lab.lsp("video")).satisfies(lsp -> {
            assertThat(links(lsp)).isEqualTo(Lab.QUICK);
            assertThat(lsp.has("relaxed")).isFalse();
            assertThat(lsp.getAsJsonArray("decision")).extracting(entry -> text(entry.getAsJsonObject(), "action"))
                .containsExactlyInAnyOrder("created", "relaxed", "restored");
        }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        compute-path | destination: '192.0.2.4' | source: is missing
        compute-path | source: '192.0.2.2', destination: '192.0.2.99' | destination:
        compute-path | source: '192.0.2.2', destination: '192.0.2.4', assume-failed: {link: [x]} | assume-failed/link:
        create-lsp | name: x, destination: '192.0.2.4' | pcc: is missing
        create-lsp | pcc: HEAD, destination: '192.0.2.4' | name: is missing
        create-lsp | pcc: HEAD, name: x | destination: is missing
        create-lsp | pcc: HEAD, name: '', destination: '192.0.2.4' | name: must have 1 to 255
        create-lsp | pcc: HEAD, name: x, destination: HEAD | destination: is the same as the source
        create-lsp | pcc: HEAD, name: x, destination: '192.0.2.4', binding-sid: 3 | binding-sid: must be 16
        update-lsp | pcc: HEAD, name: x, constraints: {delay: {optional: true}} | constraints/delay/max: is missing
        update-lsp | pcc: HEAD, name: x, constraints: {delay: {max: 1, priority: 256}} | priority: must be 0 to 255
        update-lsp | pcc: HEAD, name: x, constraints: {loss: {max: '101'}} | constraints/loss/max: must be 0 to 100
        update-lsp | pcc: HEAD, name: x, constraints: {msd: {max: 300}} | constraints/msd/max:
        update-lsp | pcc: HEAD, name: x, objective: cheapest | objective:
        update-lsp | pcc: HEAD, name: x, colour: 7 | colour:
        delete-lsp | pcc: '1.2.3', name: x | pcc: '1.2.3' is not an IP address
        delete-lsp | pcc: router1, name: x | pcc:
        delete-lsp | "" | pcc: is missing
        """)
    void badInputIsRefusedByItsLeaf(final String rpc, final String input, final String message) {
        assertBadRequest(() -> lab.rpc(rpc, input.replace("HEAD", "'" + lab.head + "'")), message);
    }
}
