package org.leeway.pcep.pce.internal;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.SrPolicyIdTlv;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.pce.internal.wire.SetupTypes;
import org.leeway.pcep.session.Capabilities;

/**
 * What a router last said of one instance of an LSP.
 *
 * @param lspId tells the instances apart during make-before-break; 0 if there is none
 * @param bindingLasts whether the binding came in the form of RFC 9604, which holds until it is withdrawn
 * @param echoed the objects of the report, which show what was agreed and not always what was asked
 */
record Reported(int plspId, int lspId, OperationalStatus status, boolean delegate, boolean create,
        boolean administrative, @Nullable InetAddress source, @Nullable InetAddress destination,
        PathSetupType setupType, Ero ero, OptionalLong color, OptionalInt binding, boolean bindingLasts,
        @Nullable LspErrorCodeTlv errorCode, List<Asked> echoed) {
    /** What a later report leaves out stands: the identifiers and the SR Policy need be sent only once. */
    static Reported of(final Report report, final Capabilities negotiated, final @Nullable Reported earlier,
            final Shared shared) {
        final var lsp = report.lsp();
        final var ids = lsp.identifiers().filter(tlv -> !tlv.endpoint().isAnyLocalAddress()).orElse(null);
        var source = earlier == null ? null : earlier.source;
        var destination = earlier == null ? null : earlier.destination;
        if (ids != null) {
            source = ids.sender().isAnyLocalAddress() ? null : shared.address(ids.sender());
            destination = shared.address(ids.endpoint());
        } else if (destination == null) {
            destination = report.associations().stream().flatMap(group -> group.tlv(SrPolicyIdTlv.class).stream())
                .map(SrPolicyIdTlv::endpoint).findFirst().orElse(null);
        }
        final var color = report.color();
        // A report that declines an update lists the objects at fault, not the LSP's own.
        final var echoed = earlier != null && declines(report) && report.srpId() != 0 ? earlier.echoed
            : shared.wishes.of(Asked.in(report, negotiated.relax()));
        final boolean kept = earlier != null && earlier.keepsBindingAfter(lsp);
        return new Reported(lsp.plspId(), ids == null ? 0 : ids.lspId(), lsp.operational(),
            lsp.delegate() && negotiated.update(), lsp.create(), lsp.administrative(), source, destination,
            report.srp() == null && earlier != null ? earlier.setupType
                : report.setupType(), shared.eros.of(Hops.of(report)),
            color.isPresent() || earlier == null ? color : earlier.color, kept ? earlier.binding : lsp.bindingLabel(),
            kept || lsp.tlv(PathBindingTlv.class).isPresent(), lsp.errorCode().orElse(null), echoed);
    }

    /** Tells whether a report turns a request down. One that is up and carries an error code is no success. */
    static boolean declines(final Report report) {
        return report.lsp().errorCode().filter(code -> report.lsp().operational() != OperationalStatus.DOWN
            || code.equals(LspErrorCodeTlv.UNACCEPTABLE_PARAMETERS) || code.equals(LspErrorCodeTlv.LIMIT_REACHED)
            || code.equals(LspErrorCodeTlv.TOO_MANY_PENDING_UPDATES)).isPresent();
    }

    /** A binding that a report leaves out remains (RFC 9604 section 5), unless the router is starting afresh. */
    private boolean keepsBindingAfter(final LspObject next) {
        return bindingLasts && binding.isPresent() && !next.sync() && next.bindingLabel().isEmpty()
            && next.tlvs().stream().noneMatch(tlv -> tlv instanceof PathBindingTlv withdrawn && withdrawn.remove()
                && withdrawn.label().equals(binding));
    }

    Reported withoutPath() {
        return new Reported(plspId, lspId, OperationalStatus.DOWN, delegate, create, administrative, source,
            destination, setupType, Ero.EMPTY, color, binding, bindingLasts, errorCode, echoed);
    }

    boolean isWorking() {
        return isWorking(status);
    }

    static boolean isWorking(final OperationalStatus status) {
        return status == OperationalStatus.UP || status == OperationalStatus.ACTIVE;
    }

    /** Tells whether more news is unlikely soon. Some routers say down, with no cause, before the real state. */
    boolean isSettled() {
        return isWorking() || status == OperationalStatus.DOWN && errorCode != null;
    }

    Optional<Signalling> signalling() {
        return SetupTypes.signalling(setupType);
    }
}
