package org.leeway.pcep.pce.state;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What became of an intent. The path of an LSP that exists is in its {@link LspState}, not here.
 *
 * @param status empty while the intent waits, as when its router is away
 */
public record IntentState(Optional<LspAnswer.Status> status, OptionalInt plspId, Outcome outcome) {
}
