package org.leeway.pcep.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.gson.JsonObject;

/** The body of an answer, with the entity tag that spares a client what it has already. */
public record Reply(String type, String text, String tag) {
    public Reply(final String type, final String text) {
        this(type, text, "\"" + Hashing.murmur3_128().hashString(text, UTF_8) + "\"");
    }

    public static Reply json(final JsonObject body) {
        return new Reply("application/json; charset=utf-8", body.toString());
    }
}
