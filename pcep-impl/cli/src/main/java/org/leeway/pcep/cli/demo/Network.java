package org.leeway.pcep.cli.demo;

import static org.leeway.pcep.cli.restconf.Json.entries;
import static org.leeway.pcep.cli.restconf.Json.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;

/** The topology as the controller holds it. Each router connects from its router-id. */
record Network(JsonObject ted) {
    List<String> routerIds() {
        return entries(ted, "node").stream().map(node -> text(node, "router-id")).toList();
    }

    /** Returns the number of connections, each of which is a link in either direction. */
    int connections() {
        return entries(ted, "link").size() / 2;
    }

    String routerId(final String city) {
        return text(named("node", city), "router-id");
    }

    /** Returns the cities along one or more links. */
    String cities(final List<JsonElement> linkNames) {
        final var links = linkNames.stream().map(name -> named("link", name.getAsString())).toList();
        return text(links.get(0), "from")
            + links.stream().map(link -> " > " + text(link, "to")).collect(Collectors.joining());
    }

    private JsonObject named(final String list, final String name) {
        return entries(ted, list).stream().filter(entry -> text(entry, "name").equals(name)).findFirst()
            .orElseThrow(() -> new IllegalArgumentException("the topology has no " + list + " " + name));
    }
}
