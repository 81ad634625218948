package org.leeway.pcep.it.tutorial;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares an answer with what the manual shows of it, where {@code …} stands for anything. */
final class Shown {
    private static final String ELLIPSIS = "…";

    private Shown() {
    }

    /** Returns a pattern for text that may be wrapped and indented in any way. */
    static Pattern text(final String shown) {
        return Pattern.compile(Arrays.stream(shown.strip().split(ELLIPSIS, -1))
            .map(part -> Arrays.stream(part.split("\\s+")).map(Pattern::quote).collect(Collectors.joining("\\s*")))
            .collect(Collectors.joining(".*?")));
    }

    /** Tells whether two JSON values agree. The entries of a YANG list may come in any order. */
    static boolean agrees(final JsonElement answer, final JsonElement shown) {
        if (answer instanceof JsonObject members && shown instanceof JsonObject shownMembers) {
            return members.keySet().equals(shownMembers.keySet())
                && members.keySet().stream().allMatch(name -> agrees(members.get(name), shownMembers.get(name)));
        }
        if (answer instanceof JsonArray entries && shown instanceof JsonArray shownEntries
                && entries.asList().stream().allMatch(JsonElement::isJsonObject)) {
            return entries.size() == shownEntries.size() && shownEntries.asList().stream()
                .allMatch(shownEntry -> entries.asList().stream().anyMatch(entry -> agrees(entry, shownEntry)));
        }
        return shown.equals(answer) || shown.equals(new JsonPrimitive(ELLIPSIS));
    }
}
