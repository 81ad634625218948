package org.leeway.pcep.shell.client;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Intents;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.intents.Intent;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Name;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.PathArgument;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodes;

/**
 * Which of its leaves with a default an intent sets. The bindings show one that was left out as its default, which,
 * written back, would beat the constraint policy's priority or the router's objective.
 *
 * @param priorities the constraints that have a priority of their own
 */
public record Stated(boolean objective, Set<ConstraintKind> priorities) {
    public static Stated read(final DOMDataBroker broker, final IpAddressNoZone pcc, final Name name)
            throws UnansweredException, InterruptedException {
        final var path = YangInstanceIdentifier.builder().node(Intents.QNAME).node(Intent.QNAME)
            .nodeWithKey(Intent.QNAME, Map.of(qname("pcc"), pcc.stringValue(), qname("name"), name.getValue())).build();
        try (var transaction = broker.newReadOnlyTransaction()) {
            final var intent = Store.await(transaction.read(LogicalDatastoreType.CONFIGURATION, path));
            return new Stated(has(intent, "objective"), Stream.of(ConstraintKind.values())
                .filter(kind -> has(intent, "constraints", kind.getName(), "priority"))
                .collect(Collectors.toUnmodifiableSet()));
        }
    }

    private static boolean has(final Optional<NormalizedNode> intent, final String... path) {
        return NormalizedNodes.findNode(intent,
            Stream.of(path).<PathArgument>map(step -> new NodeIdentifier(qname(step))).toList()).isPresent();
    }

    private static QName qname(final String name) {
        return QName.create(Intents.QNAME, name);
    }
}
