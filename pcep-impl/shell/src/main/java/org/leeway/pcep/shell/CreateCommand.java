package org.leeway.pcep.shell;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.shell.client.ConstraintSet;
import org.leeway.pcep.shell.client.Nodes;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.client.UnansweredException;
import org.leeway.pcep.shell.completion.NodeNames;
import org.leeway.pcep.shell.view.Screen;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLsp;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLspInput;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLspInputBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PathSetupType;
import org.opendaylight.yangtools.yang.common.Uint32;

/** {@code pcep:create}. */
@Service
@Command(scope = PcepCommand.SCOPE, name = "create", description = "Creates an LSP on a router, and keeps its intent.")
public final class CreateCommand extends LspRequestCommand {
    @Argument(index = 2, name = "to", required = true, description = "The last node, by name or router-id")
    @Completion(NodeNames.class)
    String destination = "";

    @Option(name = "--from", description = "The first node, if the router does not connect from its router-id")
    @Completion(NodeNames.class)
    @Nullable String source;

    @Option(name = "--type", description = "How the path is set up: sr-mpls, which is the default, or rsvp-te")
    @Completion(value = StringsCompleter.class, values = {"sr-mpls", "rsvp-te"})
    @Nullable String type;

    @Option(name = "--color", description = "The colour of the SR Policy")
    @Nullable String color;

    @Override
    void run(final Screen screen) throws CommandException, UnansweredException, InterruptedException {
        final var input = input(store().nodes());
        report(screen, input, calls().invoke(CreateLsp.class, input), "the LSP was not created");
    }

    CreateLspInput input(final Nodes nodes) {
        final var input = new CreateLspInputBuilder()
            .setPcc(nodes.address(router))
            .setName(Typed.name(name))
            .setDestination(nodes.address(destination))
            .setConstraints(constraints(new ConstraintSet(null)));
        objective().ifPresent(input::setObjective);
        bindingSid().ifPresent(input::setBindingSid);
        explicitPath().ifPresent(input::setExplicitPath);
        acceptDown().ifPresent(input::setAcceptDown);
        Typed.option("--from", source, nodes::address).ifPresent(input::setSource);
        Typed.option("--type", type, text -> Typed.constant(PathSetupType.class, text))
            .ifPresent(input::setPathSetupType);
        Typed.option("--color", color, text -> Uint32.valueOf(Typed.number(text, 1, Typed.MAX_UINT32)))
            .ifPresent(input::setColor);
        return input.build();
    }
}
