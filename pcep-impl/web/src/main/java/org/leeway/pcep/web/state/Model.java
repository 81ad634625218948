package org.leeway.pcep.web.state;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PcepState;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.Ted;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.common.QNameModule;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;

/** One of Leeway's YANG modules. */
public enum Model {
    PCEP(PcepState.QNAME.getModule()), TED(Ted.QNAME.getModule());

    private final Map<String, NodeIdentifier> known = new ConcurrentHashMap<>();
    private final QNameModule module;

    Model(final QNameModule module) {
        this.module = module;
    }

    /** Returns the identifier of a node. It is kept for good, so the name must not be one that a request chose. */
    public NodeIdentifier id(final String name) {
        var id = known.get(name);
        if (id == null) {
            id = NodeIdentifier.create(QName.create(module, name).intern());
            known.put(name, id);
        }
        return id;
    }
}
