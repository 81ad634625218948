package org.leeway.pcep.shell.client;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.leeway.pcep.api.Printable;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Intents;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspRequest;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PcepState;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Intent;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.IntentKey;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Pcc;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.PccKey;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.Lsp;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.Ted;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Name;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

/** Reads Leeway's state, intents and topology from the datastore. */
public record Store(DataBroker broker) {
    private static final InstanceIdentifier<PcepState> STATE = InstanceIdentifier.create(PcepState.class);

    /** Returns the whole state. Its lists turn into objects only as they are read. */
    public PcepState state() throws UnansweredException, InterruptedException {
        return read(LogicalDatastoreType.OPERATIONAL, STATE)
            .orElseThrow(() -> new UnansweredException(Calls.NOT_RUNNING, null));
    }

    public Optional<Pcc> router(final IpAddressNoZone pcc) throws UnansweredException, InterruptedException {
        return read(LogicalDatastoreType.OPERATIONAL, STATE.child(Pcc.class, new PccKey(pcc)));
    }

    /** Finds an LSP by its name, which may be written as the console shows it. */
    public static Optional<Lsp> lsp(final Pcc router, final String name) {
        final var shown = Printable.of(name);
        return router.nonnullLsp().values().stream()
            .filter(lsp -> lsp.getName() != null && shown.equals(Printable.of(lsp.getName()))).findAny();
    }

    /** Returns what became of an intent. */
    public Optional<Intent> fate(final IpAddressNoZone pcc, final Name name)
            throws UnansweredException, InterruptedException {
        return read(LogicalDatastoreType.OPERATIONAL, STATE.child(Intent.class, new IntentKey(name, pcc)));
    }

    /** Returns an intent as it was asked for. */
    public Optional<LspRequest> intent(final IpAddressNoZone pcc, final Name name)
            throws UnansweredException, InterruptedException {
        return read(LogicalDatastoreType.CONFIGURATION, InstanceIdentifier.create(Intents.class).child(
            org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.intents.Intent.class,
            new org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.intents.IntentKey(name, pcc)))
            .map(LspRequest.class::cast);
    }

    public Ted ted() throws UnansweredException, InterruptedException {
        return read(LogicalDatastoreType.CONFIGURATION, InstanceIdentifier.create(Ted.class))
            .orElseGet(() -> new TedBuilder().build());
    }

    public Nodes nodes() throws UnansweredException, InterruptedException {
        return new Nodes(ted());
    }

    private <T extends DataObject> Optional<T> read(final LogicalDatastoreType store, final InstanceIdentifier<T> path)
            throws UnansweredException, InterruptedException {
        try (var transaction = broker.newReadOnlyTransaction()) {
            return await(transaction.read(store, path));
        }
    }

    static <T> T await(final Future<T> read) throws UnansweredException, InterruptedException {
        try {
            return read.get();
        } catch (ExecutionException e) {
            throw new UnansweredException("the datastore cannot be read: " + e.getCause().getMessage(), e);
        }
    }
}
