package org.leeway.pcep.it;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.leeway.pcep.cli.restconf.Restconf;

/** All of Leeway's configuration, as RESTCONF gives it: the content of each container, by its name. */
record Export(Map<String, JsonObject> containers) {
    /** In the order of a restore: the intents are there before the settings let routers in. */
    private static final List<String> CONTAINERS =
        List.of("leeway-ted:ted", "leeway-pcep:withdrawals", "leeway-pcep:intents", "leeway-pcep:pcep");

    static Export of(final Restconf restconf) throws IOException {
        final var containers = new LinkedHashMap<String, JsonObject>();
        for (var name : CONTAINERS) {
            containers.put(name, restconf.get(name + "?content=config").orElseGet(JsonObject::new));
        }
        return new Export(containers);
    }

    /** Reads the files of a backup. */
    static Export read(final Path directory) throws IOException {
        final var containers = new LinkedHashMap<String, JsonObject>();
        for (var name : CONTAINERS) {
            final String file = Files.readString(directory.resolve(name.split(":")[1] + ".json"));
            containers.put(name, JsonParser.parseString(file).getAsJsonObject().getAsJsonObject(name));
        }
        return new Export(containers);
    }

    void restore(final Restconf restconf) throws IOException {
        for (var name : CONTAINERS) {
            restconf.put(name, "{\"" + name + "\": " + containers.get(name) + "}");
        }
    }

    /** Returns each value with its path, so that two exports can be compared whatever the order of their lists. */
    Set<String> leaves() {
        final var leaves = new TreeSet<String>();
        containers.forEach((name, content) -> collect(name, content, leaves));
        return leaves;
    }

    private static void collect(final String path, final JsonElement value, final Set<String> leaves) {
        if (value instanceof JsonObject fields) {
            final var keys = List.of("pcc", "name", "address", "kind", "index").stream().map(fields::get)
                .filter(key -> key != null && key.isJsonPrimitive()).toList();
            fields.asMap().forEach((name, child) -> collect(path + keys + "/" + name, child, leaves));
        } else if (value.isJsonArray()) {
            value.getAsJsonArray().forEach(entry -> collect(path, entry, leaves));
        } else {
            leaves.add(path + " = " + value);
        }
    }
}
