package org.leeway.pcep.pce.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.pce.request.Intent;

/** Where FRRouting's pathd, as of 8.4, does something else than it is asked, without a word. */
final class Frr {
    /** It cuts a longer ERO. */
    static final int MAX_LABELS = 9;
    /** It never answers such a creation, and its reports carry no colour by which to foresee that. */
    static final String SILENCE = "FRR does not answer if a policy with this endpoint and color is configured on it";

    private static final int MAX_NAME_BYTES = 63;

    private Frr() {
    }

    /** Returns why FRR would get an intent wrong. */
    static Optional<String> obstacle(final Lsp lsp, final Intent intent) {
        final var binding = intent.request().bindingSid();
        if (lsp.reported != null) {
            return binding.isEmpty() || binding.equals(lsp.reported.binding()) ? Optional.empty()
                : Optional.of("FRR cannot change the binding-sid of an LSP; delete it and create it anew");
        } else if (lsp.name.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
            return Optional.of("FRR cuts a name to " + MAX_NAME_BYTES + " bytes");
        }
        for (var other : lsp.router.lsps()) {
            if (other != lsp && occupies(other, intent)) {
                return Optional.of("FRR keeps one initiated LSP for an endpoint and color, and would silently reuse "
                    + Printable.of(other.name) + "; choose another color");
            } else if (binding.isPresent() && other.reported != null && binding.equals(other.reported.binding())) {
                return Optional.of("FRR would take the binding-sid although " + Printable.of(other.name) + " has it");
            }
        }
        return Optional.empty();
    }

    /** FRR's create flag tells where the path came from, and so is clear while an LSP that we made has none. */
    static Report asMeant(final Report report) {
        return report.ero().isEmpty() && report.lsp().delegate() ? report.withLsp(report.lsp().withCreate(true))
            : report;
    }

    /** FRR obeys an empty ERO and reports nothing. This enters the report that it owes, and returns it. */
    static Response pathRemoved(final Lsp lsp, final Plan plan) {
        final var down = lsp.latest().withoutPath();
        final var report = Report.of(null, LspObject.of(down.plspId()), Ero.EMPTY, List.of());
        Instances.enter(lsp, down);
        lsp.control().agree(plan, report);
        return new Response.Acknowledged(report);
    }

    private static boolean occupies(final Lsp other, final Intent intent) {
        final var plan = other.control == null ? null : other.control.plan;
        final var its = plan != null ? plan.intent() : other.reported != null ? other.intentInForce() : null;
        return its != null && !its.steerOnly() && its.destination().equals(intent.destination())
            && Messages.color(its.request()) == Messages.color(intent.request());
    }
}
