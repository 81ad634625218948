package org.leeway.pcep.web.view;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.leeway.pcep.web.state.Census;
import org.leeway.pcep.web.state.Condition;

/** The sums that the page always shows. */
public final class Overview {
    private Overview() {
    }

    public static JsonObject of(final Census census) {
        final var listen = new JsonObject();
        for (var leaf : List.of("address", "port", "error")) {
            listen.addProperty(leaf, census.listen().text(leaf));
        }
        final var connected = new JsonArray();
        census.routers().stream().filter(router -> router.session().exists())
            .forEach(router -> connected.add(router.address()));
        final var conditions = new JsonObject();
        for (var condition : Condition.values()) {
            conditions.addProperty(condition.label(), census.lsps(condition));
        }

        final var overview = new JsonObject();
        overview.add("listen", listen);
        overview.addProperty("routers", census.routers().size());
        overview.add("connected", connected);
        overview.addProperty("lsps", census.lsps());
        overview.add("conditions", conditions);
        overview.add("loads", loads(census));
        return overview;
    }

    private static JsonArray loads(final Census census) {
        final var loads = new JsonArray();
        census.loads().forEach((name, load) -> {
            final var link = new JsonObject();
            link.addProperty("link", name);
            link.addProperty("reserved", load.reserved());
            link.addProperty("lsps", load.lsps());
            loads.add(link);
        });
        return loads;
    }
}
