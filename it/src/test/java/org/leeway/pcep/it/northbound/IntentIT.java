package org.leeway.pcep.it.northbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.it.northbound.Lab.assertBadRequest;
import static org.leeway.pcep.it.northbound.Lab.assertRefused;
import static org.leeway.pcep.it.northbound.Lab.eventually;
import static org.leeway.pcep.it.northbound.Lab.links;
import static org.leeway.pcep.it.northbound.Lab.text;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class IntentIT extends WithLab {
    @Test
    void intentIsCreatedChangedAndDeletedWithItsEntry() throws IOException {
        final var router = lab.connect();

        write("video", "");
        eventually(() -> assertThat(links(lab.lsp("video"))).isEqualTo(Lab.CHEAP));
        lab.patch(lab.intentPath("video"),
            "{intent: [{pcc: '%s', name: video, objective: delay}]}".formatted(lab.head));
        eventually(() -> assertThat(links(lab.lsp("video"))).isEqualTo(Lab.QUICK));
        lab.restconf.delete(lab.intentPath("video"));

        eventually(() -> {
            assertThat(router.lsps()).isEmpty();
            assertThat(outcome("video").keySet()).isEmpty();
            assertThat(withdrawal("video")).isEmpty();
        });
    }

    @Test
    void intentWaitsForItsRouter() throws IOException {
        write("video", "");
        eventually(() -> assertThat(text(outcome("video"), "waiting")).isEqualTo("true"));

        final var router = lab.connect();
        eventually(() -> assertThat(text(outcome("video"), "status")).isEqualTo("up"));
        assertThat(router.lsps()).hasSize(1);
    }

    @Test
    void deletionOutlastsTheRoutersAbsence() throws IOException {
        final var router = lab.connect();
        lab.create("video", "");
        router.disconnect();
        eventually(() -> assertThat(text(lab.state("pcc=" + lab.head), "stale")).isEqualTo("true"));

        assertThat(text(lab.delete("video"), "status")).isEqualTo("timeout");
        assertThat(lab.intent("video")).isEmpty();
        assertThat(withdrawal("video")).isPresent();

        router.connect();
        eventually(() -> {
            assertThat(router.lsps()).isEmpty();
            assertThat(withdrawal("video")).isEmpty();
        });
    }

    @Test
    void intentWithoutPathSaysWhyAndStays() throws IOException {
        lab.connect();
        lab.enable("east", false);
        write("video", "constraints: {delay: {max: 2000}}");
        eventually(() -> assertThat(text(outcome("video"), "blocking/0/feasible-at")).isEqualTo("10000"));

        lab.enable("east", true);
        eventually(() -> assertThat(text(outcome("video"), "status")).isEqualTo("up"));
    }

    @Test
    void intentWrittenAgainJustAfterItsDeletionIsKept() throws IOException {
        final var router = lab.connect();
        for (int i = 0; i < 10; i++) {
            write("video", "");
            lab.restconf.delete(lab.intentPath("video"));
        }
        write("video", "objective: delay");

        eventually(() -> {
            assertThat(links(lab.lsp("video"))).isEqualTo(Lab.QUICK);
            assertThat(router.lsps()).hasSize(1);
            assertThat(withdrawal("video")).isEmpty();
        });
        assertThat(lab.intent("video")).isPresent();
    }

    @Test
    void rpcSeesTheIntentWrittenJustBefore() throws IOException {
        lab.connect();
        for (int i = 0; i < 10; i++) {
            write("video", "");
            assertThat(text(lab.delete("video"), "status")).isEqualTo("deleted");
        }
    }

    @Test
    void badIntentIsRefusedByItsLeaf() throws IOException {
        write("video", "color: 7");

        assertRefused(() -> lab.patch(lab.intentPath("video"),
            "{intent: [{pcc: '%s', name: video, path-setup-type: rsvp-te}]}".formatted(lab.head)), "video/color:");
        assertBadRequest(() -> write("other", "constraints: {delay: {optional: true}}"), "delay/max: is missing");
        assertBadRequest(() -> lab.put(lab.intentPath("other"),
            "{intent: [{pcc: '%s', name: other}]}".formatted(lab.head)), "destination: is missing");
        assertThat(lab.intent("video").orElseThrow().has("path-setup-type")).isFalse();
        assertThat(lab.intent("other")).isEmpty();
    }

    private void write(final String name, final String leaves) throws IOException {
        lab.put(lab.intentPath(name), "{intent: [{" + lab.request(name, leaves) + "}]}");
    }

    private JsonObject outcome(final String name) throws IOException {
        return lab.state("intent=" + lab.head + "," + name);
    }

    private Optional<JsonObject> withdrawal(final String name) throws IOException {
        return lab.restconf.get("leeway-pcep:withdrawals/withdrawal=" + lab.head + "," + name + "?content=config");
    }
}
