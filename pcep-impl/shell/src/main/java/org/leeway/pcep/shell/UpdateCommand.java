package org.leeway.pcep.shell;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.shell.client.ConstraintSet;
import org.leeway.pcep.shell.client.Stated;
import org.leeway.pcep.shell.client.Store;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.client.UnansweredException;
import org.leeway.pcep.shell.completion.KindNames;
import org.leeway.pcep.shell.view.Screen;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspRequest;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.UpdateLsp;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.UpdateLspInput;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.UpdateLspInputBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.Constraints;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.Lsp;

/** {@code pcep:update}. The RPC replaces a whole intent, so this starts from the present one. */
@Service
@Command(scope = PcepCommand.SCOPE, name = "update",
    description = "Changes what the options give in a delegated LSP's intent, and keeps the rest.")
public final class UpdateCommand extends LspRequestCommand {
    private static final String PATH = "path";
    private static final String ACCEPT_DOWN = "accept-down";
    private static final List<String> REMOVABLE = Stream.concat(
        Stream.of(ConstraintKind.values()).map(ConstraintKind::getName), Stream.of(PATH, ACCEPT_DOWN)).toList();

    @Option(name = "--without", multiValued = true,
        description = "What to drop: a constraint such as delay, or path, or accept-down; repeatable")
    @Completion(KindNames.class)
    @Nullable List<String> without;

    @Reference
    @Nullable DOMDataBroker domBroker;

    @Override
    void run(final Screen screen) throws CommandException, UnansweredException, InterruptedException {
        final var pcc = store().nodes().address(router);
        final var key = Typed.name(name);
        // An LSP that was configured on its router has no intent until its first update.
        final var input = input(pcc, store().intent(pcc, key).orElseGet(() -> new UpdateLspInputBuilder().build()),
            Stated.read(requireNonNull(domBroker), pcc, key),
            store().router(pcc).flatMap(it -> Store.lsp(it, name)).map(Lsp::getConstraints).orElse(null));
        report(screen, input, calls().invoke(UpdateLsp.class, input), "the LSP was not changed");
    }

    UpdateLspInput input(final IpAddressNoZone pcc, final LspRequest present, final Stated stated,
            final @Nullable Constraints inForce) {
        final var dropped = Typed.each("--without", without, text -> Typed.oneOf(REMOVABLE, text));
        final var set = new ConstraintSet(present.getConstraints());
        set.retainPriorities(stated.priorities());
        // In the intent, a router's own constraint would no longer follow the router's configuration.
        set.offer(inForce);
        Stream.of(ConstraintKind.values()).filter(kind -> dropped.contains(kind.getName())).forEach(set::remove);
        return new UpdateLspInputBuilder()
            .setPcc(pcc)
            .setName(Typed.name(name))
            .setConstraints(constraints(set))
            .setObjective(objective().orElse(stated.objective() ? present.getObjective() : null))
            .setBindingSid(bindingSid().orElse(null))
            .setExplicitPath(explicitPath().orElse(dropped.contains(PATH) ? null : present.getExplicitPath()))
            .setAcceptDown(acceptDown().orElse(dropped.contains(ACCEPT_DOWN) ? null : present.getAcceptDown()))
            .build();
    }
}
