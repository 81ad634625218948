package org.leeway.pcep.it;

import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.cli.restconf.Json;
import org.leeway.pcep.cli.restconf.Restconf;

/** What a controller's state says of one router. */
public record PccState(Restconf restconf, String address) {
    /** Tells whether an entry of the state's {@code pcc} list has a session that is synchronized. */
    static boolean isSynchronized(final JsonObject pcc) {
        return Json.flag(Json.container(pcc, "session"), "synchronized");
    }

    boolean isSynchronized() throws IOException {
        return read("").filter(pcc -> isSynchronized(pcc)).isPresent();
    }

    public void awaitSynchronized(final Duration patience) {
        await("the session of " + address + " to synchronize").atMost(patience).pollDelay(Duration.ZERO)
            .pollInterval(Duration.ofMillis(50)).until(() -> isSynchronized());
    }

    public Optional<JsonObject> session() throws IOException {
        return read("/session");
    }

    public List<JsonObject> lsps() throws IOException {
        return read("").map(pcc -> Json.entries(pcc, "lsp")).orElse(List.of());
    }

    public Optional<JsonObject> lsp(final String name) throws IOException {
        return lsps().stream().filter(lsp -> name.equals(Json.text(lsp, "name"))).findFirst();
    }

    Optional<JsonObject> lsp(final int plspId) throws IOException {
        return read("/lsp=" + plspId);
    }

    private Optional<JsonObject> read(final String below) throws IOException {
        return restconf.get("leeway-pcep:pcep-state/pcc=" + address + below + "?content=nonconfig");
    }
}
