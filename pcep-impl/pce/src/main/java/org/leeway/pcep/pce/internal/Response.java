package org.leeway.pcep.pce.internal;

import java.util.List;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;

/** How an update, an initiation or a deletion ended. */
sealed interface Response {
    /** A report carried its SRP-ID. */
    record Acknowledged(Report report) implements Response {
    }

    /** A PCErr carried its SRP-ID. */
    record Refused(PcepError error, List<PcepObject> related) implements Response {
        String reason() {
            return "the router refused: " + error.name() + " (error " + error.type() + "/" + error.value() + ")";
        }
    }

    /** It could not be sent. */
    record Unsent(String reason) implements Response {
    }

    /** The router may or may not have acted on it. */
    record Unanswered(String reason) implements Response {
    }

    /** The router has removed the LSP. */
    record Removed() implements Response {
    }
}
