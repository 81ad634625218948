package org.leeway.pcep.cli.restconf;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/** Reads YANG data, in which an empty list or a false flag may simply be absent. */
public final class Json {
    private Json() {
    }

    public static List<JsonElement> list(final JsonObject parent, final String name) {
        return parent.has(name) ? parent.getAsJsonArray(name).asList() : List.of();
    }

    public static List<JsonObject> entries(final JsonObject parent, final String name) {
        return list(parent, name).stream().map(JsonElement::getAsJsonObject).toList();
    }

    public static JsonObject container(final JsonObject parent, final String name) {
        return parent.has(name) ? parent.getAsJsonObject(name) : new JsonObject();
    }

    /** Returns a leaf as text, which is empty if the leaf is absent. */
    public static String text(final JsonObject parent, final String name) {
        return parent.has(name) ? parent.get(name).getAsString() : "";
    }

    public static boolean flag(final JsonObject parent, final String name) {
        return Boolean.parseBoolean(text(parent, name));
    }
}
