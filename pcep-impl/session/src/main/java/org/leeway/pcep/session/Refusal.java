package org.leeway.pcep.session;

import java.util.List;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;

/**
 * A message, or part of one, that the session answered with a PCErr instead of delivering it.
 *
 * @param messageType the type of that message, such as {@link PcRpt#TYPE}
 * @param errors the errors that were sent
 * @param srps its SRP objects
 * @param rps the RP objects of the requests or replies refused
 * @param lsps its LSP objects; none if it could not be decoded
 * @param cause what was wrong, for people; safe to print
 */
public record Refusal(int messageType, List<PcepError> errors, List<SrpObject> srps, List<RpObject> rps,
        List<LspObject> lsps, String cause) {
    public Refusal {
        errors = List.copyOf(errors);
        srps = List.copyOf(srps);
        rps = List.copyOf(rps);
        lsps = List.copyOf(lsps);
        cause = Printable.of(cause);
    }
}
