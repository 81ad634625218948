package org.leeway.pcep.web.view;

import static javax.servlet.http.HttpServletResponse.SC_BAD_REQUEST;

import com.google.common.base.Throwables;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leeway.pcep.web.http.Failure;
import org.leeway.pcep.web.state.Tree;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.stream.NormalizedNodeWriter;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactory;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactorySupplier;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.codec.gson.JsonParserStream;
import org.opendaylight.yangtools.yang.data.impl.schema.ImmutableNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.impl.schema.NormalizationResultHolder;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.stmt.SchemaNodeIdentifier.Absolute;
import org.opendaylight.yangtools.yang.model.util.SchemaInferenceStack;

/** YANG data as JSON (RFC 7951), so that the page reads and writes the names of the models. */
public final class YangJson {
    private final Supplier<EffectiveModelContext> models;

    public YangJson(final Supplier<EffectiveModelContext> models) {
        this.models = models;
    }

    /** Returns the content of a container or a list entry, given the names of the nodes above it. */
    public JsonObject of(final Tree tree, final String... parents) {
        final var node = tree.node();
        if (node == null) {
            return new JsonObject();
        }
        final var own = node.name().getNodeType();
        final var path = Absolute.of(Stream.concat(
            Stream.of(parents).map(name -> tree.model().id(name).getNodeType()), Stream.of(own)).toList());
        final var text = new StringWriter();
        try (var json = new JsonWriter(text)) {
            json.beginObject();
            final var writer = NormalizedNodeWriter.forStreamWriter(
                JSONNormalizedNodeStreamWriter.createNestedWriter(codecs(), path, own.getNamespace(), json));
            for (var child : node.body()) {
                writer.write(child);
            }
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return JsonParser.parseString(text.toString()).getAsJsonObject();
    }

    /** Reads an object whose one member is the {@code input} of an RPC. */
    public ContainerNode input(final QName rpc, final String body) {
        final var codecs = codecs();
        final var at = SchemaInferenceStack.of(codecs.modelContext(), Absolute.of(rpc)).toInference();
        final var holder = new NormalizationResultHolder();
        final var reader = new JsonReader(new StringReader(body));
        try {
            JsonParserStream.create(ImmutableNormalizedNodeStreamWriter.from(holder), codecs, at).parse(reader);
        } catch (JsonParseException | IllegalArgumentException | IllegalStateException e) {
            throw new Failure(SC_BAD_REQUEST,
                "the request is not valid at " + reader.getPath() + ": " + Throwables.getRootCause(e).getMessage(), e);
        }
        final var result = holder.result();
        if (result != null && result.data() instanceof ContainerNode input
                && "input".equals(input.name().getNodeType().getLocalName())) {
            return input;
        }
        throw new Failure(SC_BAD_REQUEST, "the request has no input");
    }

    private JSONCodecFactory codecs() {
        return JSONCodecFactorySupplier.RFC7951.getShared(models.get());
    }
}
