package org.leeway.pcep.importer;

import org.leeway.pcep.api.topology.Node;

/** A node while it is being read. */
final class DraftNode extends Element {
    /** What the file's links call it. */
    final String id;
    /** Not unique until {@link Naming} has run. */
    String name;

    DraftNode(int line, String id) {
        super(line);
        this.id = id;
        name = id;
    }

    Node toNode() {
        return new Node(name, address(Field.ROUTER_ID), label(Field.NODE_SID), real(Field.LATITUDE),
            real(Field.LONGITUDE));
    }
}
