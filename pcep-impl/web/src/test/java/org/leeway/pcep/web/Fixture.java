package org.leeway.pcep.web;

import com.google.common.base.Ticker;
import com.google.common.util.concurrent.Futures;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.StringReader;
import java.util.Map;
import org.leeway.pcep.web.state.Model;
import org.leeway.pcep.web.state.Snapshots;
import org.leeway.pcep.web.state.Tree;
import org.leeway.pcep.web.view.YangJson;
import org.mockito.ArgumentMatchers;
import org.mockito.Mockito;
import org.opendaylight.mdsal.binding.runtime.spi.BindingRuntimeHelpers;
import org.opendaylight.mdsal.dom.api.DOMRpcResult;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactorySupplier;
import org.opendaylight.yangtools.yang.data.codec.gson.JsonParserStream;
import org.opendaylight.yangtools.yang.data.impl.schema.ImmutableNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.impl.schema.NormalizationResultHolder;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;

/** The routes over data that a test writes as JSON, which is held against the models. The clock stands still. */
final class Fixture implements Snapshots {
    private static final EffectiveModelContext MODELS =
        BindingRuntimeHelpers.createEffectiveModel(BindingRuntimeHelpers.loadModuleInfos());

    private final DOMRpcService rpcs = Mockito.mock(DOMRpcService.class);
    private final Routes routes;

    private Tree state = new Tree(Model.PCEP, null);
    private Tree topology = new Tree(Model.TED, null);

    Fixture() {
        final var json = new YangJson(() -> MODELS);
        routes = new Routes(this, new Operations(rpcs, json), json, new Ticker() {
            @Override
            public long read() {
                return 0;
            }
        });
    }

    static JsonObject json(final String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    Fixture withState(final String content) {
        state = new Tree(Model.PCEP, parse("leeway-pcep:pcep-state", content));
        return this;
    }

    Fixture withTopology(final String content) {
        topology = new Tree(Model.TED, parse("leeway-ted:ted", content));
        return this;
    }

    void answerRpcs(final DOMRpcResult result) {
        Mockito.doReturn(Futures.immediateFuture(result)).when(rpcs)
            .invokeRpc(ArgumentMatchers.any(), ArgumentMatchers.any());
    }

    Routes routes() {
        return routes;
    }

    JsonObject get(final String path, final Map<String, String> query) {
        return json(routes.get("/api/" + path, query).text());
    }

    @Override
    public Tree state() {
        return state;
    }

    @Override
    public Tree topology() {
        return topology;
    }

    private static ContainerNode parse(final String name, final String content) {
        final var holder = new NormalizationResultHolder();
        JsonParserStream.create(ImmutableNormalizedNodeStreamWriter.from(holder),
            JSONCodecFactorySupplier.RFC7951.getShared(MODELS))
            .parse(new JsonReader(new StringReader(json("{'" + name + "': " + content + "}").toString())));
        return (ContainerNode) holder.getResult().data();
    }
}
