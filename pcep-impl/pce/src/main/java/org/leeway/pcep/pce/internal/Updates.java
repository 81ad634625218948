package org.leeway.pcep.pce.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.leeway.pcep.pce.request.LspRequest;

/** Completes a request to update an LSP with what the LSP already is. */
final class Updates {
    private Updates() {
    }

    /**
     * Returns the intent that an update leads to.
     *
     * @throws InvalidRequestException if it would change what identifies the LSP
     */
    static Intent complete(final Lsp lsp, final LspRequest update) {
        final var intent = lsp.intentInForce();
        final var now = intent != null ? intent.request() : asReported(lsp, update);
        final var next = new LspRequest(update.key(), update.source().or(now::source),
            update.destination().or(now::destination), update.setupType().or(now::setupType), update.objective(),
            update.constraints(), update.color().isPresent() ? update.color() : now.color(),
            update.bindingSid().isPresent() ? update.bindingSid() : now.bindingSid(), update.explicitPath(),
            update.acceptDown());
        Provisioning.changedIdentity(now, next).ifPresent(leaf -> {
            throw new InvalidRequestException(leaf, "cannot change; delete the LSP and create it anew");
        });
        return new Intent(next, !lsp.isOwned());
    }

    /** What a router has not reported of its own LSP is taken from the caller. */
    private static LspRequest asReported(final Lsp lsp, final LspRequest update) {
        final var reported = lsp.latest();
        return new LspRequest(update.key(), Optional.ofNullable(reported.source()).or(update::source),
            Optional.ofNullable(reported.destination()).or(update::destination), reported.signalling(),
                Optional.empty(),
            List.of(), reported.color().isPresent() ? reported.color() : update.color(), OptionalInt.empty(), List.of(),
            Set.of());
    }
}
