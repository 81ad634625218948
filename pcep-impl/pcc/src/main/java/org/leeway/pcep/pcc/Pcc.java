package org.leeway.pcep.pcc;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.dataplane.DataPlane;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.session.Connector;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.Scheduler;

/**
 * A stateful PCC with one PCE. It has no lock: call it only on its scheduler, which must also be the one on which its
 * connector runs sessions.
 */
public final class Pcc implements AutoCloseable {
    private final PccConfig config;
    private final Lsps lsps;
    private final Dialer dialer;
    private final Set<DataPlane.Change> changes = EnumSet.noneOf(DataPlane.Change.class);

    /** Makes a PCC that has no LSPs and is not connected. */
    public Pcc(PccConfig config, DataPlane dataPlane, Connector connector, Scheduler scheduler, PccListener listener) {
        this.config = config;
        lsps = new Lsps(config, dataPlane, scheduler, listener);
        dialer = new Dialer(config, connector, scheduler, lsps, listener);
        // A burst of changes costs one pass over the LSPs.
        dataPlane.onChange(change -> scheduler.execute(() -> {
            if (changes.add(change)) {
                scheduler.execute(() -> {
                    changes.remove(change);
                    lsps.recheck(change);
                });
            }
        }));
    }

    /** Connects to the PCE now, and again whenever the session ends. */
    public void connect() {
        dialer.connect();
    }

    /**
     * Ends the session and stays away. The LSPs live on, under the redelegation and state timeouts.
     *
     * @return completes when the Close has been sent and the connection has gone
     */
    public CompletableFuture<Void> disconnect() {
        return dialer.disconnect();
    }

    /** Ends the session, and connects again after the back-off. */
    public void dropConnection() {
        dialer.hangUp();
    }

    /** Returns what the present session's Opens settled. */
    public Optional<Negotiation> negotiation() {
        return dialer.conversation().map(conversation -> conversation.peer().session().negotiation());
    }

    /** Tells whether a session is up and its synchronization has been sent. */
    public boolean isSynchronized() {
        return dialer.conversation().filter(Conversation::isSynchronized).isPresent();
    }

    public List<Lsp> lsps() {
        return lsps.table().all();
    }

    public Optional<Lsp> lsp(String name) {
        return lsps.table().named(name);
    }

    /**
     * Configures an LSP. If the data plane cannot install it, it stays down until the data plane can.
     *
     * @throws IllegalArgumentException if its name is in use, the PCC is full, or the PCC cannot set up its path
     */
    public Lsp add(LocalLsp configured) {
        requireAcceptable(configured);
        var lsp = new Lsp(lsps.table().nextId(), configured.name(), configured.setupType(),
            Addresses.inFamilyOf(configured.destination(), config.routerId()), configured.destination(), configured,
            Parameters.of(configured), Forwarding.NONE, false);
        lsps.edit(edit -> edit.report(lsps.installer().place(edit, lsp.withDelegation(lsps.delegates(lsp))), null));
        return askIfNeeded(lsp.name());
    }

    /** Removes an LSP, whoever created it. */
    public void remove(String name) {
        var lsp = named(name);
        dialer.conversation().ifPresent(conversation -> conversation.requests().cancel(lsp.plspId()));
        lsps.edit(edit -> edit.remove(lsp, null));
    }

    /**
     * Delegates a configured LSP, or revokes its delegation. A revoked LSP keeps its path until the state timeout.
     *
     * @throws IllegalArgumentException if a PCE created it, as its delegation cannot be revoked (RFC 8281 section 6)
     */
    public void setDelegate(String name, boolean delegate) {
        var configured = named(name).configured();
        if (configured == null) {
            throw new IllegalArgumentException("a PCE created " + Printable.of(name) + ", and keeps control of it");
        }
        var lsp = named(name).withConfigured(configured.withDelegate(delegate));
        if (lsp.delegated() ? delegate : !lsps.delegates(lsp)) {
            lsps.edit(edit -> edit.put(lsp));
        } else {
            lsps.edit(edit -> edit.report(lsp.withDelegation(delegate), null));
        }
        askIfNeeded(name);
    }

    /** Ends the session and stops every timer. The data plane keeps what it has. */
    @Override
    public void close() {
        disconnect();
        lsps.stopTimers();
    }

    private Lsp askIfNeeded(String name) {
        var lsp = named(name);
        dialer.conversation().ifPresent(conversation -> conversation.requests().ask(lsp));
        return lsp;
    }

    private Lsp named(String name) {
        return lsp(name).orElseThrow(() -> new IllegalArgumentException("no LSP is named " + Printable.of(name)));
    }

    private void requireAcceptable(LocalLsp lsp) {
        var capabilities = config.session().capabilities();
        if (lsp(lsp.name()).isPresent()) {
            throw new IllegalArgumentException("an LSP is already named " + Printable.of(lsp.name()));
        }
        if (lsps.table().size() >= config.policy().maxLsps()) {
            throw new IllegalArgumentException("the limit of " + config.policy().maxLsps() + " LSPs is reached");
        }
        if (!capabilities.pathSetupTypes().contains(lsp.setupType())) {
            throw new IllegalArgumentException("this router does not offer " + lsp.setupType());
        }
        int msd = capabilities.msd().orElse(Lsp.MAX_HOPS);
        if (lsp.setupType() == PathSetupType.SR_MPLS && lsp.path().subobjects().size() > msd) {
            throw new IllegalArgumentException("the path has more labels than the MSD of " + msd);
        }
        if (lsp.constraints().stream().anyMatch(object -> object instanceof MetricObject metric
                && metric.type() == MetricType.SID_DEPTH && metric.value() > msd)) {
            throw new IllegalArgumentException("the bound on SID depth is above the MSD of " + msd);
        }
    }
}
