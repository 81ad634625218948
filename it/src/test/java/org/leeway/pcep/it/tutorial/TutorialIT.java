package org.leeway.pcep.it.tutorial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.leeway.pcep.it.tutorial.Desk.PATIENCE;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.it.SharedController;

/**
 * Runs each {@code sh} block of the tutorial in a shell. A {@code json} block is the answer to the one before it, and a
 * command without one must print nothing. A {@code text} block must appear in its terminal.
 */
@ExtendWith(SharedController.class)
class TutorialIT {
    private static final String OPENAPI = "http://127.0.0.1:8181/openapi/";

    private final Map<String, Terminal> terminals = new HashMap<>();

    @TempDir
    Path directory;

    private Desk desk;

    @BeforeEach
    void prepare(final Controller controller) {
        desk = new Desk(controller, directory);
    }

    @AfterEach
    void closeTerminals() {
        terminals.values().forEach(Terminal::close);
    }

    @Test
    void commandsGetTheAnswersThatAreShown() throws Exception {
        final List<Block> blocks = Block.allIn("tutorial.md").stream()
            .filter(block -> !block.language().isEmpty() && !"controller".equals(block.terminal())).toList();
        for (int i = 0; i < blocks.size(); i++) {
            final Block block = blocks.get(i);
            if ("text".equals(block.language())) {
                await().atMost(PATIENCE).untilAsserted(() -> assertThat(terminals.get(block.terminal()).printed())
                    .containsPattern(Shown.text(block.text())));
            } else if (!block.terminal().isEmpty()) {
                terminals.put(block.terminal(), desk.open(block.text()));
            } else if ("sh".equals(block.language())) {
                ask(block.text(), Block.answerTo(blocks, i));
            }
        }
        assertThat(terminals).containsOnlyKeys("router", "events");
    }

    @Test
    void openApiDescribesTheRpcsAndTheData() throws Exception {
        final JsonObject all = JsonParser
            .parseString(desk.run("curl -sSf -u admin:admin " + OPENAPI + "api/v3/single")).getAsJsonObject();
        assertThat(all.getAsJsonObject("paths").keySet()).contains("/rests/operations/leeway-pcep:compute-path",
            "/rests/operations/leeway-pcep:create-lsp", "/rests/data/leeway-pcep:pcep-state",
            "/rests/data/leeway-ted:ted/link={name}");
        assertThat(desk.run("curl -sSf -u admin:admin " + OPENAPI + "explorer/index.html")).contains("swagger-ui");
    }

    @ParameterizedTest
    @ValueSource(strings = {
        OPENAPI + "explorer/index.html", OPENAPI + "api/v3/single", "http://127.0.0.1:8181/rests/streams/json/any"})
    void needsTheLogin(final String url) throws Exception {
        assertThat(desk.run("curl -sS -o /dev/null -w '%{http_code}' " + url)).isEqualTo("401");
    }

    private void ask(final String commands, final Optional<JsonElement> shown) throws Exception {
        if (shown.isEmpty()) {
            assertThat(desk.run(commands)).as(commands).isEmpty();
        } else if (commands.contains(" -d ")) {
            desk.expect(commands, shown.orElseThrow());
        } else {
            // A reader is slower than the state, and a read can be repeated.
            await().atMost(PATIENCE).untilAsserted(() -> desk.expect(commands, shown.orElseThrow()));
        }
    }
}
