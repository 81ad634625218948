package org.leeway.pcep.shell.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspStatus;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Intent;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Pcc;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.Lsp;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Name;

/** Which LSPs to list: those that pass every test that is given. */
public record LspFilter(Optional<IpAddressNoZone> router, Optional<IpAddressNoZone> destination, String nameContains,
        Optional<Name> link, List<String> status) {
    /** The words that the Status column can hold. */
    public static final List<String> STATUS_WORDS = Stream.of(
            Stream.of(Lsp.OperationalStatus.values()).map(Lsp.OperationalStatus::getName),
            Stream.of("held-down", "relaxed", "violating", "delegated", "initiated", "stale", "waiting"),
            Stream.of(LspStatus.values()).map(LspStatus::getName))
        .flatMap(words -> words).distinct().toList();

    boolean admits(final IpAddressNoZone pcc) {
        return router.map(pcc::equals).orElse(true);
    }

    boolean admits(final Pcc pcc, final Lsp lsp) {
        return (nameContains.isEmpty() || named(Cells.of(lsp.getName())))
            && destination.map(it -> it.equals(lsp.getDestination())).orElse(true)
            && link.map(it -> Cells.stream(lsp.getLink()).anyMatch(it::equals)).orElse(true)
            && (status.isEmpty() || LspTable.status(pcc, lsp).toList().containsAll(status));
    }

    /** The state of an intent has no destination and no links. */
    boolean admits(final Intent intent) {
        return admits(intent.getPcc()) && destination.isEmpty() && link.isEmpty() && named(intent.getName().getValue())
            && List.of(Answers.status(intent).split(", ")).containsAll(status);
    }

    private boolean named(final String name) {
        return name.toLowerCase(Locale.ROOT).contains(nameContains.toLowerCase(Locale.ROOT));
    }
}
