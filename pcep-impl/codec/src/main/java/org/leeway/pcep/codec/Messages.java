package org.leeway.pcep.codec;

import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.StartTls;
import org.leeway.pcep.api.message.UnknownMessage;
import org.leeway.pcep.api.object.CloseObject;
import org.leeway.pcep.api.object.OpenObject;

/** Chooses the grammar for a message, and holds those of the messages that open, keep and close a session. */
final class Messages {
    private Messages() {
    }

    static Decoded read(final Input in) {
        try {
            return switch (in.messageType()) {
                case Open.TYPE -> open(Body.read(in));
                case Keepalive.TYPE -> empty(Keepalive.INSTANCE, in);
                case PcReq.TYPE -> ComputationGrammar.pcReq(Body.read(in));
                case PcRep.TYPE -> ComputationGrammar.pcRep(Body.read(in));
                case PcNtf.TYPE -> EventGrammar.pcNtf(Body.read(in));
                case PcErr.TYPE -> EventGrammar.pcErr(Body.read(in));
                case Close.TYPE -> close(Body.read(in));
                case PcRpt.TYPE -> StatefulGrammar.pcRpt(Body.read(in));
                case PcUpd.TYPE -> StatefulGrammar.pcUpd(Body.read(in));
                case PcInitiate.TYPE -> StatefulGrammar.pcInitiate(Body.read(in));
                case StartTls.TYPE -> empty(StartTls.INSTANCE, in);
                default -> Decoded.of(new UnknownMessage(in.messageType(), in.rest()));
            };
        } catch (Violation e) {
            return Decoded.of(Fault.fatal(in.messageType(), e.error(), e.getMessage()));
        }
    }

    /** RFC 5440 section 6.2. */
    private static Decoded open(final Body body) throws Violation {
        final var entry = new Entry(body, body.objects());
        if (!entry.violations().isEmpty()) {
            throw entry.violations().get(0);
        }
        final var object = entry.take(OpenObject.class);
        if (object == null || entry.unplaced().stream().anyMatch(other -> other.objectClass() == OpenObject.CLASS
                || other.flags().processingRule())) {
            throw Violation.fatal("An Open message must hold one OPEN object and require no other");
        }
        return Decoded.of(new Open(object));
    }

    /** RFC 5440 section 6.8. */
    private static Decoded close(final Body body) throws Violation {
        final var object = new Entry(body, body.objects()).take(CloseObject.class);
        if (object == null) {
            throw Violation.fatal("The Close message has no valid CLOSE object");
        }
        return Decoded.of(new Close(object));
    }

    private static Decoded empty(final Message message, final Input in) throws Violation {
        if (in.remaining() > 0) {
            throw Violation.fatal("A " + message.getClass().getSimpleName() + " message must have no body");
        }
        return Decoded.of(message);
    }
}
