package org.leeway.pcep.it.tutorial;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.testkit.Prerequisites;

/** Where the reader types the manual's commands. The shared controller stands in for the one that they start. */
record Desk(Controller controller, Path directory) {
    static final Duration PATIENCE = Duration.ofMinutes(1);

    Desk {
        Prerequisites.program("curl");
    }

    void expect(final String commands, final JsonElement shown) throws IOException, InterruptedException {
        assertThat(JsonParser.parseString(run(commands))).as(commands)
            .matches(answer -> Shown.agrees(answer, shown), shown.toString());
    }

    String run(final String commands) throws IOException, InterruptedException {
        try (var terminal = open(commands)) {
            return terminal.finish(PATIENCE);
        }
    }

    Terminal open(final String commands) throws IOException {
        // The launcher in the repository might start a build.
        final Path launcher = Prerequisites.repository().resolve("karaf-dist/target/assembly/bin/leeway");
        return new Terminal(commands.replace("./leeway", "'" + launcher + "'")
            .replace(":8181", ":" + controller.restconf().url().getPort())
            .replace(":4189", ":" + controller.pcepAddress().getPort()), directory);
    }
}
