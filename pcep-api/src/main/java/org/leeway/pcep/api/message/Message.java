package org.leeway.pcep.api.message;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** A PCEP message (RFC 5440 section 6). Later releases may add kinds. */
public sealed interface Message extends ObjectGroup permits Close, Keepalive, Open, PcErr, PcInitiate, PcNtf, PcRep,
        PcReq, PcRpt, PcUpd, StartTls, UnknownMessage {
    /** Returns the Message-Type on the wire. */
    int type();

    @Override
    default List<PcepObject> objects() {
        return List.of();
    }

    @Override
    default Message mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return this;
    }
}
