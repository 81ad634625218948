package org.leeway.pcep.mdsal.testing;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.opendaylight.mdsal.binding.runtime.spi.BindingRuntimeHelpers;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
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

/** YANG Tools' JSON codec, which holds every name and type against the models. Quotes may be single. */
public final class Json {
    public static final EffectiveModelContext MODELS =
        BindingRuntimeHelpers.createEffectiveModel(BindingRuntimeHelpers.loadModuleInfos());

    private static final JSONCodecFactory CODECS = JSONCodecFactorySupplier.RFC7951.getShared(MODELS);

    private Json() {
    }

    public static JsonObject of(final String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    /** Parses the content of a top-level container, as in {@code container("pcep", "{'listen': {'port': 1}}")}. */
    public static ContainerNode container(final String name, final String content) {
        return parse(SchemaInferenceStack.of(MODELS), name, content);
    }

    public static ContainerNode input(final String rpc, final String content) {
        return parse(SchemaInferenceStack.of(MODELS, Absolute.of(YangModule.PCEP.qname(rpc))), "input", content);
    }

    /** Returns the content of a node of {@code leeway-pcep}, which lies at the given schema path. */
    public static JsonObject content(final DataContainerNode node, final String... path) {
        final var at = Absolute.of(Stream.of(path).map(YangModule.PCEP::qname).toList());
        final var text = new StringWriter();
        try (var json = new JsonWriter(text)) {
            json.beginObject();
            final var writer = NormalizedNodeWriter.forStreamWriter(JSONNormalizedNodeStreamWriter
                .createNestedWriter(CODECS, at, at.firstNodeIdentifier().getNamespace(), json));
            for (var child : node.body()) {
                writer.write(child);
            }
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return of(text.toString());
    }

    private static ContainerNode parse(final SchemaInferenceStack parent, final String name, final String content) {
        final var result = new NormalizationResultHolder();
        JsonParserStream.create(ImmutableNormalizedNodeStreamWriter.from(result), CODECS, parent.toInference())
            .parse(new JsonReader(new StringReader(of("{'" + name + "': " + content + "}").toString())));
        return (ContainerNode) result.getResult().data();
    }
}
