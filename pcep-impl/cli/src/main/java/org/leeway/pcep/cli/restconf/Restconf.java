package org.leeway.pcep.cli.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * A RESTCONF client (RFC 8040). Paths are relative to {@code /rests/data}, as in {@code leeway-ted:ted/link=a}, and
 * bodies are JSON. Each failure is an {@link IOException} whose message names the cause in one line.
 */
public final class Restconf {
    public static final int DEFAULT_PORT = 8181;
    /** Both the name and the password of a new controller's login. */
    public static final String DEFAULT_LOGIN = "admin";

    private static final String MEDIA_TYPE = "application/yang-data+json";
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(5);

    private final HttpClient http =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECT_TIMEOUT).build();
    private final URI url;
    private final String authorization;

    public Restconf(final URI url, final String user, final String password) {
        this.url = url;
        authorization = "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    /** Escapes a list key for use in a path. */
    public static String key(final String value) {
        return URLEncoder.encode(value, UTF_8).replace("+", "%20");
    }

    public URI url() {
        return url;
    }

    /** Reads a container or a list entry, without its wrapping. The result is empty if there is no such data. */
    public Optional<JsonObject> get(final String path) throws IOException {
        final var response = exchange("GET", "data/" + path, "");
        // OpenDaylight answers data-missing with 409 unless it is configured to use 404.
        if (response.body().contains("\"data-missing\"") && !succeeded(response)) {
            return Optional.empty();
        }
        return Optional.of(unwrap(accepted(response)));
    }

    /** Creates or replaces data, in one transaction. */
    public void put(final String path, final String json) throws IOException {
        accepted(exchange("PUT", "data/" + path, json));
    }

    /** Merges data into what is there. */
    public void patch(final String path, final String json) throws IOException {
        accepted(exchange("PATCH", "data/" + path, json));
    }

    public void delete(final String path) throws IOException {
        accepted(exchange("DELETE", "data/" + path, ""));
    }

    /** Calls an RPC such as {@code leeway-pcep:create-lsp} with the content of its input, and returns its output's. */
    public JsonObject invoke(final String rpc, final String input) throws IOException {
        return unwrap(accepted(exchange("POST", "operations/" + rpc, "{\"input\": " + input + "}")));
    }

    private HttpResponse<String> exchange(final String method, final String path, final String body)
            throws IOException {
        final var request = HttpRequest.newBuilder(url.resolve("/rests/" + path))
            .timeout(ANSWER_TIMEOUT)
            .headers("Authorization", authorization, "Accept", MEDIA_TYPE, "Content-Type", MEDIA_TYPE)
            .method(method, BodyPublishers.ofString(body))
            .build();
        try {
            return http.send(request, BodyHandlers.ofString(UTF_8));
        } catch (ConnectException e) {
            throw new IOException("cannot connect to " + url + "; is the controller running?", e);
        } catch (IOException e) {
            throw new IOException("no answer from " + url + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw (IOException) new InterruptedIOException("interrupted while waiting for " + url).initCause(e);
        }
    }

    private static boolean succeeded(final HttpResponse<String> response) {
        return response.statusCode() / 100 == 2;
    }

    private String accepted(final HttpResponse<String> response) throws RestconfException {
        if (succeeded(response)) {
            return response.body();
        }
        final int status = response.statusCode();
        throw new RestconfException(status, status == HttpURLConnection.HTTP_UNAUTHORIZED
            ? url + " refused the user name or password"
            : url + " answered " + status + explanation(response.body()));
    }

    /** Puts the errors of RFC 8040 section 7.1 on one line. Any other body, such as a page of HTML, is left out. */
    private static String explanation(final String body) {
        final var text = new StringJoiner("; ", ": ", "").setEmptyValue("");
        final JsonElement errors = content(body).map(content -> content.get("error")).orElse(null);
        if (errors != null && errors.isJsonArray()) {
            for (var error : errors.getAsJsonArray()) {
                if (error instanceof JsonObject fields) {
                    final String message = leaf(fields, "error-message").or(() -> leaf(fields, "error-tag")).orElse("");
                    text.add(message
                        + leaf(fields, "error-info").filter(info -> !message.contains(info))
                            .map(info -> " (" + info + ")").orElse("")
                        + leaf(fields, "error-path").map(path -> " at " + path).orElse(""));
                }
            }
        }
        return text.toString().replaceAll("\\s+", " ");
    }

    private static Optional<String> leaf(final JsonObject fields, final String name) {
        return Optional.ofNullable(fields.get(name)).filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString);
    }

    private JsonObject unwrap(final String body) throws IOException {
        return body.isEmpty() ? new JsonObject()
            : content(body).orElseThrow(() -> new IOException(url + " did not answer with RESTCONF data"));
    }

    /** Takes off the member that names the resource, and the array around a list entry. */
    private static Optional<JsonObject> content(final String body) {
        final JsonElement document;
        try {
            document = JsonParser.parseString(body);
        } catch (JsonParseException e) {
            return Optional.empty();
        }
        if (!(document instanceof JsonObject wrapper) || wrapper.size() > 1) {
            return Optional.empty();
        }
        final JsonElement value = wrapper.asMap().values().stream().findFirst().orElse(wrapper);
        final JsonElement content =
            value.isJsonArray() && value.getAsJsonArray().size() == 1 ? value.getAsJsonArray().get(0) : value;
        return content instanceof JsonObject fields ? Optional.of(fields) : Optional.empty();
    }
}
