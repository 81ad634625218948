package org.leeway.pcep.restconf;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import java.io.StringReader;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangNetconfError;
import org.opendaylight.yangtools.yang.data.api.YangNetconfErrorAware;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactorySupplier;
import org.opendaylight.yangtools.yang.data.codec.gson.JsonParserStream;
import org.opendaylight.yangtools.yang.data.impl.schema.ImmutableNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.impl.schema.NormalizationResultHolder;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.util.SchemaInferenceStack;

/** Parses a JSON body as RESTCONF will, and tells where the parser stopped. */
final class BodyCheck {
    private static final Pattern RESOURCE = Pattern.compile("/[^/]+/(operations|data)/(leeway-[a-z]+):(.+)");

    private final String module;
    private final boolean rpc;
    private final boolean merge;
    /** The names of the nodes above the one that the body holds. */
    private final List<String> parents;

    private BodyCheck(final String module, final boolean rpc, final boolean merge, final List<String> parents) {
        this.module = module;
        this.rpc = rpc;
        this.merge = merge;
        this.parents = parents;
    }

    /** Returns the check for a request, if it is for one of Leeway's modules. The path is not decoded. */
    static Optional<BodyCheck> of(final String method, final String path) {
        final var resource = RESOURCE.matcher(path);
        if (!resource.matches()) {
            return Optional.empty();
        }
        final var names = Stream.of(resource.group(3).split("/")).map(step -> step.split("=", 2)[0]).toList();
        return Optional.of(new BodyCheck(resource.group(2), "operations".equals(resource.group(1)),
            "PATCH".equals(method), "POST".equals(method) ? names : names.subList(0, Math.max(0, names.size() - 1))));
    }

    /** Returns the leaf at fault and what is wrong with it. Faults of any other kind are left to RESTCONF. */
    Optional<String> fault(final EffectiveModelContext models, final String body) {
        final var parent = SchemaInferenceStack.of(models);
        try {
            final var namespace = models.findModules(module).iterator().next().getQNameModule();
            parents.forEach(name -> parent.enterSchemaTree(QName.create(namespace, name)));
        } catch (IllegalArgumentException | NoSuchElementException e) {
            return Optional.empty();
        }
        final var reader = new JsonReader(new StringReader(body));
        final var result = new NormalizationResultHolder();
        try {
            JsonParserStream.create(ImmutableNormalizedNodeStreamWriter.from(result),
                JSONCodecFactorySupplier.RFC7951.getShared(models), parent.toInference()).parse(reader);
        } catch (IllegalArgumentException | IllegalStateException e) {
            return Optional.of(describe(reader, e));
        } catch (JsonParseException e) {
            return e.getCause() instanceof NumberFormatException number ? Optional.of(describe(reader, number))
                : Optional.empty();
        }
        // An RPC checks its own input, and a merge may rely on what is stored.
        return rpc || merge ? Optional.empty() : parsed(result).flatMap(node ->
            parent.enterSchemaTree(node.name().getNodeType()) instanceof DataSchemaNode schema
                ? Completeness.fault(schema, node) : Optional.empty());
    }

    private static Optional<NormalizedNode> parsed(final NormalizationResultHolder result) {
        try {
            return Optional.of(result.getResult().data());
        } catch (IllegalStateException e) {
            // The body was empty.
            return Optional.empty();
        }
    }

    private String describe(final JsonReader reader, final RuntimeException fault) {
        // From "$.leeway-pcep:input.constraints.delay.max" to "constraints/delay/max".
        final var leaf = reader.getPreviousPath().replaceFirst(rpc ? "^\\$\\.?([a-z:-]*input\\.)?" : "^\\$\\.?", "")
            .replace('.', '/');
        // The models' own messages start with the last part of the path.
        final var problem = fault instanceof YangNetconfErrorAware aware
            ? aware.getNetconfErrors().stream().map(YangNetconfError::message).filter(Objects::nonNull).findFirst()
                .map(message -> message.replaceFirst("^[a-z/-]+: ", ""))
            : Optional.<String>empty();
        return (leaf.isEmpty() ? "" : leaf + ": ")
            + problem.orElseGet(() -> String.valueOf(fault.getMessage()).lines().findFirst().orElse(""));
    }
}
