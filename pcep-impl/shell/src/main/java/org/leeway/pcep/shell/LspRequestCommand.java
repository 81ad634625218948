package org.leeway.pcep.shell;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.support.CommandException;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.completion.LspNames;
import org.leeway.pcep.shell.completion.RouterNames;
import org.leeway.pcep.shell.view.Answers;
import org.leeway.pcep.shell.view.Screen;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspAnswer;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspRequest;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspRequest.AcceptDown;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.lsp.request.ExplicitPath;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.lsp.request.ExplicitPathBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.lsp.request.explicit.path.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.lsp.request.explicit.path.hop.HopType;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.lsp.request.explicit.path.hop.hop.type.AddressBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.lsp.request.explicit.path.hop.hop.type.LabelBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Label;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Sid;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

/** A command that gives an LSP an intent. */
public abstract class LspRequestCommand extends RequestCommand {
    private static final int MAX_LABEL = 1_048_575;
    private static final int MIN_SID = 16;

    @Argument(name = "router", required = true, description = ROUTER)
    @Completion(RouterNames.class)
    String router = "";

    @Argument(index = 1, name = "lsp", required = true, description = "The name of the LSP")
    @Completion(LspNames.class)
    String name = "";

    @Option(name = "--binding-sid", description = "The label that the router binds to the LSP")
    @Nullable String bindingSid;

    @Option(name = "--path", description = "Labels or addresses with commas between them, in place of a computed path")
    @Nullable String path;

    @Option(name = "--accept-down", multiValued = true, description = "A failure for which the router should keep the "
        + "LSP, down: binding-unavailable, path-unresolved or sbfd-exhausted; repeatable")
    @Completion(value = StringsCompleter.class, values = {"binding-unavailable", "path-unresolved", "sbfd-exhausted"})
    @Nullable List<String> acceptDown;

    final Optional<Sid> bindingSid() {
        return Typed.option("--binding-sid", bindingSid,
            text -> new Sid(Uint32.valueOf(Typed.number(text, MIN_SID, MAX_LABEL))));
    }

    final Optional<ExplicitPath> explicitPath() {
        return Typed.option("--path", path, text -> {
            final var hops = text.split("[, ]", -1);
            return new ExplicitPathBuilder().setHop(IntStream.range(0, hops.length)
                .mapToObj(i -> new HopBuilder().setIndex(Uint32.valueOf(i)).setHopType(hop(hops[i])).build())
                .collect(BindingMap.toMap())).build();
        });
    }

    final Optional<Set<AcceptDown>> acceptDown() {
        return Optional.ofNullable(acceptDown).map(causes ->
            Set.copyOf(Typed.each("--accept-down", causes, text -> Typed.constant(AcceptDown.class, text))));
    }

    /** Prints the answer. A request that changed nothing is a failure, so that a script stops there. */
    static void report(final Screen screen, final LspRequest request, final LspAnswer answer, final String failure)
            throws CommandException {
        Answers.lsp(screen, request.getConstraints(), answer);
        if (Answers.failed(answer)) {
            throw new CommandException(failure);
        }
    }

    private static HopType hop(final String text) {
        if (text.matches("\\d+")) {
            return new LabelBuilder().setLabel(new Label(Uint32.valueOf(Typed.number(text, 0, MAX_LABEL)))).build();
        }
        return new AddressBuilder().setAddress(Typed.address(text)
            .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is neither a label nor an address")))
            .build();
    }
}
