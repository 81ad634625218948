package org.leeway.pcep.it.tutorial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.leeway.pcep.it.tutorial.Desk.PATIENCE;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.it.Abilene;
import org.leeway.pcep.it.SharedController;
import org.leeway.pcep.pcc.emulator.Emulator;

/**
 * Runs each request of the reference pages in a shell. It must succeed, unless it ends its block and a {@code json}
 * block shows another answer.
 */
@ExtendWith(SharedController.class)
class ReferenceIT {
    @TempDir
    Path directory;

    @Test
    void configurationExamplesWork(final Controller controller) throws Exception {
        follow("configuration.md", controller);
    }

    @Test
    void rpcExamplesWorkOnTheDemosNetwork(final Controller controller) throws Exception {
        try (var emulator = new Emulator()) {
            Abilene.AS_SHIPPED.connect(controller, emulator, PATIENCE);
            follow("rpcs.md", controller);
        }
    }

    private void follow(final String page, final Controller controller) throws Exception {
        final List<Block> blocks = Block.allIn(page);
        final String function = blocks.get(0).text().lines().findFirst().orElseThrow();
        assertThat(function).startsWith("rest() {");
        final var desk = new Desk(controller, directory);
        for (int i = 0; i < blocks.size(); i++) {
            final List<String> requests = Stream.of(blocks.get(i).text().split("(?m)^(?=rest )"))
                .filter(part -> part.startsWith("rest ")).toList();
            for (var request : requests) {
                final Optional<JsonElement> shown =
                    request.equals(requests.get(requests.size() - 1)) ? Block.answerTo(blocks, i) : Optional.empty();
                final String commands = function + "\n" + request;
                if (shown.isPresent()) {
                    desk.expect(commands, shown.orElseThrow());
                } else if (request.startsWith("rest GET")) {
                    // A reader is slower than the state, and a read can be repeated.
                    await().atMost(PATIENCE).untilAsserted(() -> assertThat(desk.run(commands)).as(request)
                        .startsWith("{\"leeway-pcep:"));
                } else {
                    assertThat(desk.run(commands).strip()).as(request).matches(request.startsWith("rest POST")
                        ? ".*\"status\":\"(satisfied|relaxed|up|deleted)\".*" : "");
                }
            }
        }
    }
}
