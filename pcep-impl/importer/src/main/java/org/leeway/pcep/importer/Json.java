package org.leeway.pcep.importer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** A JSON value that knows its line, which the library's own tree forgets. A null member counts as absent. */
sealed interface Json {
    /** The member that holds this value, or that holds the array of it. */
    String label();

    int line();

    record Scalar(String label, int line, String text) implements Json {
    }

    record Array(String label, int line, List<Json> items) implements Json {
    }

    record Struct(String label, int line, Map<String, Json> members) implements Json {
    }

    static Json parse(String text) throws ImportException {
        return new Parser().document(text);
    }

    default Value value() throws ImportException {
        if (this instanceof Scalar scalar) {
            return new Value(label(), scalar.text, line());
        }
        throw new ImportException(line(), label() + " must be a number or a string");
    }

    default List<Json> items() throws ImportException {
        throw new ImportException(line(), label() + " must be an array");
    }

    /** The items of an array member; none if it is absent. */
    default List<Json> itemsOf(String name) throws ImportException {
        final var member = find(name);
        return member == null ? List.of() : member.items();
    }

    default Map<String, Json> members() throws ImportException {
        throw new ImportException(line(), label() + " must be an object here");
    }

    default @Nullable Json find(String name) throws ImportException {
        return members().get(name);
    }

    default Json get(String name) throws ImportException {
        final var member = find(name);
        if (member == null) {
            throw new ImportException(line(), label() + " lacks the member \"" + name + "\"");
        }
        return member;
    }

    /** The first of these members that is present, as a value. */
    default @Nullable Value findValue(String... names) throws ImportException {
        for (var name : names) {
            final var member = find(name);
            if (member != null) {
                return member.value();
            }
        }
        return null;
    }

    /** Builds the tree from Jackson's tokens. */
    final class Parser {
        /** Comments and trailing commas come with editing by hand. Python writes NaN, refused only if it is used. */
        private static final JsonFactory FACTORY = JsonFactory.builder().enable(JsonReadFeature.ALLOW_JAVA_COMMENTS,
            JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

        private int values;

        private Parser() {
        }

        private Json document(String text) throws ImportException {
            try (var tokens = FACTORY.createParser(text)) {
                try {
                    if (tokens.nextToken() == null) {
                        throw new ImportException("the file holds no JSON value");
                    }
                    final var root = read(tokens, "the file", 1);
                    if (tokens.nextToken() != null) {
                        throw new ImportException(lineOf(tokens), "more follows the JSON document; remove it");
                    }
                    return root;
                } catch (JsonProcessingException e) {
                    final var place = tokens.currentLocation();
                    throw new ImportException(place.getLineNr(), "malformed JSON at column " + place.getColumnNr()
                        + ": " + e.getOriginalMessage().replaceAll("\\[Source: [^;]*; ([^]]*)]", "$1"), e);
                }
            } catch (IOException e) {
                throw new UncheckedIOException("Reading from memory failed", e);
            }
        }

        private Json read(JsonParser tokens, String label, int depth) throws IOException, ImportException {
            final int line = lineOf(tokens);
            Limits.check(depth, Limits.DEPTH, "levels of nesting", line);
            Limits.check(++values, Limits.VALUES, "values", line);
            if (tokens.isExpectedStartArrayToken()) {
                final var items = new ArrayList<Json>();
                while (tokens.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(tokens, label, depth + 1));
                }
                return new Array(label, line, items);
            }
            if (!tokens.isExpectedStartObjectToken()) {
                return new Scalar(label, line, tokens.getText());
            }
            final var members = new LinkedHashMap<String, Json>();
            while (tokens.nextToken() != JsonToken.END_OBJECT) {
                final var name = tokens.currentName();
                if (members.containsKey(name)) {
                    throw new ImportException(lineOf(tokens), "duplicate member " + ImportException.quote(name));
                }
                if (tokens.nextToken() != JsonToken.VALUE_NULL) {
                    members.put(name, read(tokens, name, depth + 1));
                }
            }
            return new Struct(label, line, members);
        }

        private static int lineOf(JsonParser tokens) {
            return tokens.currentTokenLocation().getLineNr();
        }
    }
}
