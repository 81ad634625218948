package org.leeway.pcep.shell;

import java.util.List;
import java.util.Set;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.shell.client.ConstraintSet;
import org.leeway.pcep.shell.client.Nodes;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.client.UnansweredException;
import org.leeway.pcep.shell.completion.LinkNames;
import org.leeway.pcep.shell.completion.NodeNames;
import org.leeway.pcep.shell.completion.RouterNames;
import org.leeway.pcep.shell.view.Answers;
import org.leeway.pcep.shell.view.Screen;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ComputePath;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PathSetupType;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.compute.path.input.AssumeFailedBuilder;

/** {@code pcep:compute}. */
@Service
@Command(scope = PcepCommand.SCOPE, name = "compute",
    description = "Finds the path that an LSP would get, also if links or nodes failed. It changes nothing.")
public final class ComputeCommand extends RequestCommand {
    @Argument(name = "from", required = true, description = "The first node, by name or router-id")
    @Completion(NodeNames.class)
    String source = "";

    @Argument(index = 1, name = "to", required = true, description = "The last node, by name or router-id")
    @Completion(NodeNames.class)
    String destination = "";

    @Option(name = "--type", description = "How the path is set up: sr-mpls, which is the default, or rsvp-te")
    @Completion(value = StringsCompleter.class, values = {"sr-mpls", "rsvp-te"})
    @Nullable String type;

    @Option(name = "--router", description = "The router whose policy and MSD apply, if not the first node")
    @Completion(RouterNames.class)
    @Nullable String router;

    @Option(name = "--fail-node", multiValued = true, description = "A node to take as failed; repeatable")
    @Completion(NodeNames.class)
    @Nullable List<String> failedNodes;

    @Option(name = "--fail-link", multiValued = true,
        description = "A link to take as failed, in both directions; repeatable")
    @Completion(LinkNames.class)
    @Nullable List<String> failedLinks;

    @Override
    void run(final Screen screen) throws UnansweredException, InterruptedException {
        final var input = input(store().nodes());
        Answers.path(screen, input.getConstraints(), calls().invoke(ComputePath.class, input));
    }

    ComputePathInput input(final Nodes nodes) {
        final var input = new ComputePathInputBuilder()
            .setSource(nodes.address(source))
            .setDestination(nodes.address(destination))
            .setConstraints(constraints(new ConstraintSet(null)))
            .setAssumeFailed(new AssumeFailedBuilder()
                .setNode(Set.copyOf(Typed.each("--fail-node", failedNodes, Typed::name)))
                .setLink(Set.copyOf(Typed.each("--fail-link", failedLinks, Typed::name))).build());
        objective().ifPresent(input::setObjective);
        Typed.option("--type", type, text -> Typed.constant(PathSetupType.class, text))
            .ifPresent(input::setPathSetupType);
        Typed.option("--router", router, nodes::address).ifPresent(input::setPcc);
        return input.build();
    }
}
