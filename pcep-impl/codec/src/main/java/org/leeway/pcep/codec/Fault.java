package org.leeway.pcep.codec;

import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.message.ErrorGroup;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;

/**
 * A message, or a part of one, that breaks the protocol, with the answer that the RFCs name.
 *
 * @param messageType the type in the message's header
 * @param errors what to tell the peer; empty if the only answer is to close
 * @param rps the path computation requests that are refused
 * @param srps the stateful requests or reports that are refused
 * @param closes whether the session must end
 * @param cause what was wrong, for the operator; it holds no text from the peer
 */
public record Fault(int messageType, List<PcepError> errors, List<RpObject> rps, List<SrpObject> srps, boolean closes,
        String cause) {
    /** The most RP or SRP objects that an answer lists, so that it always fits in a message. */
    public static final int MAX_LISTED = 1024;

    public Fault {
        errors = List.copyOf(errors);
        rps = List.copyOf(rps);
        srps = List.copyOf(srps);
    }

    /** Returns a fault that ends the session. Only an Open message also earns an error (RFC 5440 appendix A). */
    static Fault fatal(final int messageType, final PcepError openError, final String cause) {
        final List<PcepError> errors = messageType == Open.TYPE ? List.of(openError) : List.of();
        return new Fault(messageType, errors, List.of(), List.of(), true, cause);
    }

    static Fault malformed(final int messageType, final String cause) {
        return fatal(messageType, PcepError.INVALID_OPEN, cause);
    }

    /** Returns the PCErr message to send, if any. */
    public Optional<PcErr> pcErr() {
        return errors.isEmpty() ? Optional.empty()
            : Optional.of(new PcErr(List.of(ErrorGroup.of(errors, listed(rps), listed(srps), List.of()))));
    }

    /** Returns the Close message to send after that, if any. */
    public Optional<Close> close() {
        return closes ? Optional.of(Close.of(CloseReason.MALFORMED_MESSAGE)) : Optional.empty();
    }

    private static <T> List<T> listed(final List<T> objects) {
        return objects.subList(0, Math.min(objects.size(), MAX_LISTED));
    }
}
