package org.leeway.pcep.it.northbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.it.northbound.Lab.eventually;
import static org.leeway.pcep.it.northbound.Lab.text;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.LocalLsp;

class NegotiationIT extends WithLab {
    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void routersFlagCountsOnlyWhereBothSetRelax(final boolean pce, final boolean pcc) throws IOException {
        lab.configure("capabilities: {relax: " + pce + "}");
        final var router = lab.connect(config -> config.withCapabilities(offer -> offer.withRelax(pcc)));
        assertSession("relax", pce, pcc);

        router.add(LocalLsp.dynamic("video", Addresses.parse(Lab.TAIL))
            .withOptional(MetricObject.atMost(MetricType.DELAY, 1500)));
        eventually(() -> assertThat(lab.lsp("video")).satisfies(lsp -> {
            assertThat(text(lsp, "constraints/delay/optional")).isEqualTo(Boolean.toString(pce && pcc));
            assertThat(text(lsp, pce && pcc ? "relaxed/0/kind" : "blocking/0/kind")).isEqualTo("delay");
            assertThat(text(lsp, "operational-status").equals("down")).isEqualTo(!(pce && pcc));
        }));
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void lspIsHeldDownOnlyWhereBothSetDown(final boolean pce, final boolean pcc) throws IOException {
        lab.configure("capabilities: {down: " + pce + "}");
        final var router = lab.connect(config -> config.withCapabilities(offer -> offer.withDownCapable(pcc)))
            .change(plane -> plane.takeLabel(15_001));
        assertSession("down", pce, pcc);

        final var answer = lab.create("bound", "binding-sid: 15001, accept-down: [binding-unavailable]");
        assertThat(text(answer, "status")).isEqualTo(pce && pcc ? "down" : "rejected");
        assertThat(lab.intent("bound").isPresent()).isEqualTo(pce && pcc);
        if (pce && pcc) {
            assertThat(text(lab.lsp("bound"), "held-down")).isEqualTo("true");
            router.change(plane -> plane.freeLabel(15_001));
            eventually(() -> assertThat(text(lab.state("intent=" + lab.head + ",bound"), "status")).isEqualTo("up"));
            assertThat(text(lab.lsp("bound"), "binding-sid")).isEqualTo("15001");
        }
    }

    @Test
    void callerSeesWhatTheRouterRelaxed() throws IOException {
        lab.connect().change(plane -> plane.setCannotHonor(Set.of(ConstraintKind.DELAY)));

        assertThat(text(lab.create("video", "constraints: {delay: {max: 3000, optional: true}}"), "relaxed/0/by"))
            .isEqualTo("pcc");
    }

    private void assertSession(final String capability, final boolean pce, final boolean pcc) throws IOException {
        final var session = lab.session(lab.head);
        assertThat(Stream.of("advertised", "received", "negotiated")
            .map(side -> text(session, side + "/" + capability)))
            .containsExactly(Boolean.toString(pce), Boolean.toString(pcc), Boolean.toString(pce && pcc));
    }
}
