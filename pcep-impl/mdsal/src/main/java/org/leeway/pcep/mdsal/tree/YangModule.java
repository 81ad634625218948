package org.leeway.pcep.mdsal.tree;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Pcep;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.Ted;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;

/** A YANG module, which turns the names of its nodes into shared identifiers. */
public enum YangModule {
    PCEP(Pcep.QNAME), TED(Ted.QNAME);

    private final Map<String, NodeIdentifier> identifiers = new ConcurrentHashMap<>();
    private final QName sibling;

    YangModule(final QName sibling) {
        this.sibling = sibling;
    }

    public NodeIdentifier id(final String name) {
        final var known = identifiers.get(name);
        return known != null ? known
            : identifiers.computeIfAbsent(name, key -> NodeIdentifier.create(QName.create(sibling, key).intern()));
    }

    public QName qname(final String name) {
        return id(name).getNodeType();
    }
}
