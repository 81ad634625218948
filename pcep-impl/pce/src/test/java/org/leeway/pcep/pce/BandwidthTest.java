package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pce.state.Decision;
import org.leeway.pcep.pce.state.LspAnswer;

class BandwidthTest {
    private final Lab lab = new Lab();

    @Test
    void concurrentRequestsNeverOversubscribeALink() {
        lab.router();
        lab.store.latency = Duration.ofMillis(50);
        final var answers = IntStream.range(0, 9)
            .mapToObj(i -> lab.pce.createLsp(Ask.lsp("lsp" + i).required(Ask.gigabits(3)).request())).toList();

        assertThat(answers.stream().map(lab::await).map(answer -> Lab.links(answer.outcome()).stream().findFirst()
            .orElse(answer.status().name())).collect(Collectors.groupingBy(Function.identity(), Collectors.counting())))
            .isEqualTo(Map.of("a-b", 3L, "a-c", 3L, "NO_PATH", 3L));
    }

    @Test
    void requestsThatWereSearchedTogetherAreServedInOrder() {
        lab.cut("a-c");
        lab.router();
        // The small ones let the batches grow, so that the large ones compete within one.
        final var answers = IntStream.range(0, 30).mapToObj(i -> lab.pce.createLsp(
            (i < 20 ? Ask.lsp("small" + i) : Ask.lsp("large" + i).required(Ask.gigabits(3))).request())).toList();

        assertThat(answers.stream().map(lab::await).map(LspAnswer::status)).containsExactlyElementsOf(
            IntStream.range(0, 30).mapToObj(i -> i < 23 ? LspAnswer.Status.UP : LspAnswer.Status.NO_PATH).toList());
    }

    @Test
    void aRerouteSharesWithItsOldPath() {
        lab.cut("a-c");
        lab.router();
        lab.create(Ask.lsp("video").required(Ask.gigabits(8)));

        assertThat(lab.update(Ask.lsp("video").required(Ask.gigabits(10))).status()).isEqualTo(LspAnswer.Status.UP);
    }

    @Test
    void theRoutersOwnLspsCountToo() {
        lab.router(LocalLsp.explicit("own", Networks.TAIL, Ero.ofLabels(16_004))
            .withRequired(BandwidthObject.requested(1e9f)));

        assertThat(Lab.links(lab.create(Ask.lsp("big").required(Ask.gigabits(3))).outcome())).startsWith("a-c");
        assertThat(Lab.links(lab.create(Ask.lsp("small").required(Ask.gigabits(2))).outcome())).startsWith("a-b");
    }

    @Test
    void freedBandwidthRestoresARelaxedLspAndPlacesAWaitingIntent() {
        lab.cut("a-c");
        lab.router();
        lab.create(Ask.lsp("big").required(Ask.gigabits(8)));
        assertThat(lab.create(Ask.lsp("modest").optional(Ask.gigabits(5))).outcome().relaxed().get(0).miss().achieved())
            .hasValue(BigDecimal.valueOf(2 * Networks.GIGABIT));
        lab.write(Ask.lsp("waiting").required(Ask.gigabits(5)).intent());
        assertThat(lab.mirror.intents.get(Ask.key("waiting")).status()).hasValue(LspAnswer.Status.NO_PATH);

        lab.delete("big");
        lab.pass(3);
        assertThat(lab.lsp("modest").outcome().relaxed()).isEmpty();
        assertThat(lab.actions("modest")).endsWith(Decision.Action.RESTORED);
        assertThat(lab.lsp("waiting").status()).isEqualTo(OperationalStatus.UP);
    }

    @Test
    void anLspMakesWayWhenARouterTakesItsBandwidth() {
        final var router = lab.router();
        lab.create(Ask.lsp("video").required(Ask.gigabits(6)));
        router.add(LocalLsp.explicit("own", Networks.TAIL, Ero.ofLabels(16_004))
            .withRequired(BandwidthObject.requested(1e9f)));
        lab.pass(2);

        assertThat(lab.links("video")).startsWith("a-c");
        assertThat(lab.lsp("own").outcome().violating()).isEmpty();
    }

    @Test
    void anExplicitPathCannotOversubscribeEither() {
        lab.router();
        lab.create(Ask.lsp("big").required(Ask.gigabits(8)));

        assertThat(lab.create(Ask.lsp("fixed").labels(16_004).required(Ask.gigabits(3))).status())
            .isEqualTo(LspAnswer.Status.NO_PATH);
    }
}
