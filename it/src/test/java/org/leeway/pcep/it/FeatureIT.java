package org.leeway.pcep.it;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4AddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.PortNumber;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLsp;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLspInputBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspStatus;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Pcep;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PcepBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PcepState;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.ConstraintsBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DelayBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.outcome.Relaxed;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.outcome.RelaxedKey;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.ListenBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Listen;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Pcc;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.PccKey;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.Lsp;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.LspKey;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.Session;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.Ted;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.ted.Node;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Microseconds;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Name;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Sid;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.util.Filter;

/** Installs the {@code leeway-pcep} feature alone. The test runs inside Karaf, as the bundle of another app would. */
@RunWith(PaxExam.class)
public class FeatureIT {
    private static final long PATIENCE_MILLIS = 120_000;
    private static final String HEAD_END = "127.0.0.2";
    private static final String TAIL_END = "192.0.2.4";

    @Inject
    @Filter(timeout = PATIENCE_MILLIS)
    DataBroker dataBroker;

    @Inject
    @Filter(timeout = PATIENCE_MILLIS)
    RpcService rpcs;

    @Configuration
    public Option[] configuration() throws IOException {
        return new Option[] {ExamContainer.withFeature("leeway-pcep")};
    }

    @Test
    public void appCreatesRelaxedLsp() throws Exception {
        final int port = Integer.getInteger(ExamContainer.PCEP_PORT);
        configure(port);
        final var state = InstanceIdentifier.create(PcepState.class);
        await(state.child(Listen.class), listen -> new PortNumber(Uint16.valueOf(port)).equals(listen.getPort()));

        final var pcc = state.child(Pcc.class, new PccKey(address(HEAD_END)));
        try (var emulator = new Emulator()) {
            emulator.add(PccConfig.of(new InetSocketAddress("127.0.0.1", port), InetAddress.getByName(HEAD_END)))
                .connect();
            await(pcc.child(Session.class), session -> Boolean.TRUE.equals(session.getSynchronized()));
            final var result = rpcs.getRpc(CreateLsp.class).invoke(new CreateLspInputBuilder()
                .setPcc(address(HEAD_END)).setName(new Name("video")).setDestination(address(TAIL_END))
                .setConstraints(new ConstraintsBuilder()
                    .setDelay(new DelayBuilder().setMax(microseconds(12_000)).setOptional(true).build())
                    .build())
                .build()).get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            assertTrue(result.getErrors().toString(), result.isSuccessful());
            assertEquals(LspStatus.Up, result.getResult().getStatus());

            final Lsp lsp = await(pcc.child(Lsp.class, new LspKey(result.getResult().getPlspId())),
                reported -> reported.getOperationalStatus() == Lsp.OperationalStatus.Up);
            assertEquals("video", lsp.getName());
            assertEquals(List.of(new Name("head-tail")), lsp.getLink());
            assertEquals(1, lsp.nonnullRelaxed().size());
            final Relaxed delay = lsp.nonnullRelaxed().get(new RelaxedKey(ConstraintKind.Delay));
            assertEquals(Uint64.valueOf(12_000), delay.getRequested().getUint64());
            assertEquals(Uint64.valueOf(15_000), delay.getAchieved().getUint64());
            assertEquals(Relaxed.By.Pce, delay.getBy());
        }
    }

    private void configure(final int port) throws Exception {
        final var transaction = dataBroker.newWriteOnlyTransaction();
        transaction.put(CONFIGURATION, InstanceIdentifier.create(Ted.class), new TedBuilder()
            .setNode(BindingMap.of(node("head", HEAD_END, 16_002), node("tail", TAIL_END, 16_004)))
            .setLink(BindingMap.of(new LinkBuilder()
                .setName(new Name("head-tail")).setFrom(new Name("head")).setTo(new Name("tail"))
                .setIgpMetric(Uint32.TEN).setTeMetric(Uint32.TEN).setDelay(microseconds(15_000)).build()))
            .build());
        transaction.put(CONFIGURATION, InstanceIdentifier.create(Pcep.class), new PcepBuilder()
            .setListen(new ListenBuilder().setPort(new PortNumber(Uint16.valueOf(port))).build()).build());
        transaction.commit().get();
    }

    private <T extends DataObject> T await(final InstanceIdentifier<T> path, final Predicate<T> wanted)
            throws Exception {
        final var found = new CompletableFuture<T>();
        try (var registration = dataBroker.registerDataListener(DataTreeIdentifier.of(OPERATIONAL, path), data -> {
            if (data != null && wanted.test(data)) {
                found.complete(data);
            }
        })) {
            return found.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private static Node node(final String name, final String routerId, final int sid) {
        return new NodeBuilder().setName(new Name(name)).setRouterId(address(routerId))
            .setNodeSid(new Sid(Uint32.valueOf(sid))).build();
    }

    private static IpAddressNoZone address(final String text) {
        return new IpAddressNoZone(new Ipv4AddressNoZone(text));
    }

    private static Microseconds microseconds(final int value) {
        return new Microseconds(Uint32.valueOf(value));
    }
}
