package org.leeway.pcep.pcc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.Support;

/** Reads the attributes and associations of a request, by the rules of RFC 9753 and RFC 8697. */
final class Intake {
    /** Stands for every group of a type and source in a removal (RFC 8697 section 6.1). */
    private static final int ALL_GROUPS = 0xFFFF;

    private final Support support;
    private final Capabilities negotiated;

    Intake(Session session) {
        support = session.config().support();
        negotiated = session.negotiation().negotiated();
    }

    Capabilities negotiated() {
        return negotiated;
    }

    /** Returns the attributes of a request that the PCC understands, and the groups that it joins. */
    List<PcepObject> objects(LspEntry request) {
        return Stream.concat(request.associations().stream().filter(group -> !group.remove()),
                request.attributes().stream())
            .filter(this::kept)
            .map(this::firm)
            .toList();
    }

    /** Returns those of an LSP's groups that a request does not make it leave. */
    List<PcepObject> remainingGroups(LspEntry request, List<PcepObject> objects) throws RefusedException {
        var groups = new ArrayList<>(Attributes.associations(objects));
        for (var left : request.associations()) {
            if (left.remove() && kept(left) && !groups.removeIf(group -> group.type() == left.type()
                    && group.source().equals(left.source()) && (left.id() == ALL_GROUPS || group.id() == left.id()))) {
                throw new RefusedException(PcepError.ASSOCIATION_UNKNOWN, "no PCE has put the LSP in that group");
            }
        }
        return List.copyOf(groups);
    }

    // A color is held apart, because the form in which it is reported depends on the session.
    private boolean kept(PcepObject object) {
        return support.objection(object).isEmpty() && !(object instanceof VendorInformationObject);
    }

    // Without RELAX nothing is optional (RFC 9753 section 3.1).
    private PcepObject firm(PcepObject object) {
        return negotiated.relax() ? object : object.withFlags(ObjectFlags.REQUIRED);
    }
}
