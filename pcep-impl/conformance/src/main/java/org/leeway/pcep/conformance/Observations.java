package org.leeway.pcep.conformance;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What the tester notes about any session, whatever the case: enough to leave the peer as it was found. */
final class Observations implements Consumer<Message> {
    /** Attempt to establish a second PCEP session (RFC 5440 section 7.15). */
    private static final int SECOND_SESSION = 9;

    /** An LSP that the tester created on a PCC. */
    record OwnLsp(long plspId, long setupType, boolean delegated) {
    }

    private final Map<Long, OwnLsp> ownLsps = new LinkedHashMap<>();
    private final Lab lab;
    private Offer offer = Offer.UNKNOWN;
    private boolean established;
    private boolean takenForSecondSession;

    Observations(Lab lab) {
        this.lab = lab;
    }

    @Override
    public void accept(Message message) {
        if (message.is(MessageType.OPEN)) {
            offer = Offer.of(message);
        } else if (message.is(MessageType.KEEPALIVE)) {
            established = true;
        } else if (message.is(MessageType.ERROR)) {
            takenForSecondSession |= number("error.type", message) == SECOND_SESSION;
        } else if (message.is(MessageType.REPORT)) {
            noteReport(message);
        }
    }

    Offer offer() {
        return offer;
    }

    boolean established() {
        return established;
    }

    boolean takenForSecondSession() {
        return takenForSecondSession;
    }

    List<OwnLsp> ownLsps() {
        return List.copyOf(ownLsps.values());
    }

    private void noteReport(Message report) {
        final long plspId = number("lsp.plsp-id", report);
        if (number("lsp.remove", report) == 1) {
            // Without a request to answer, it may only be the old path of a make-before-break.
            if (number("srp.id", report) != 0) {
                ownLsps.remove(plspId);
            }
        } else if (ownLsps.containsKey(plspId)
                || Field.pathName(report).filter(name -> name.hex().startsWith(Values.NAME_PREFIX)).isPresent()) {
            ownLsps.put(plspId, new OwnLsp(plspId, number("pst", report), number("lsp.delegate", report) == 1));
        }
    }

    private long number(String field, Message message) {
        return Field.named(field).read(message, lab).stream().findFirst().map(BigInteger::longValue).orElse(0L);
    }
}
