package org.leeway.pcep.shell.view;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.shell.client.Nodes;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.ZeroBasedCounter64;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Capabilities;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PathSetupType;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PcepState;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Pcc;
import org.opendaylight.yangtools.yang.common.Uint8;

/** The routers and their sessions. */
public record Sessions(Screen screen, Nodes nodes) {
    /** Lists every router, and says where Leeway listens. */
    public void all(final PcepState state) {
        final var rows = state.nonnullPcc().values().stream()
            .sorted(Comparator.comparing(Pcc::getAddress, Cells.BY_ADDRESS)).map(this::row).toList();
        if (!rows.isEmpty()) {
            screen.table(List.of("Router", "Node", "State", "Since", "LSPs", "Negotiated", "PCErr in/out"), rows);
        }
        final var listen = state.nonnullListen();
        screen.note(Cells.count(rows.size(), "router") + "; " + (listen.getAddress() == null ? "not listening"
            : "listening on " + listen.getAddress().stringValue() + " port " + listen.getPort().getValue()));
        if (listen.getError() != null) {
            screen.note("Not in force: " + listen.getError());
        }
    }

    /** Shows one router's timers, capabilities and counters. */
    public void one(final Pcc router) {
        screen.field("Router", nodes.describe(router.getAddress()));
        screen.field("State", state(router));
        screen.field("LSPs", Cells.of(router.nonnullLsp().size()));
        final var session = router.getSession();
        if (session == null) {
            return;
        }
        screen.field("Since", Cells.time(session.getSessionCreation()));
        screen.field("Dialect", Cells.of(session.getDialect(), it -> it.getName()));
        screen.field("Keepalive", timers(session.getKeepaliveTimer(), session.getPeerKeepaliveTimer()));
        screen.field("Dead timer", timers(session.getDeadTimer(), session.getPeerDeadTimer()));
        screen.field("Advertised", offer(session.nonnullAdvertised()));
        screen.field("Received", offer(session.nonnullReceived()));
        screen.field("Negotiated", offer(session.nonnullNegotiated()));

        final var counts = session.nonnullStatistics();
        screen.section(List.of("Counter", "Received", "Sent"), List.of(
            counter("Keepalive", counts.getKeepaliveRcvd(), counts.getKeepaliveSent()),
            counter("PCRpt", counts.getPcrptRcvd(), null),
            counter("PCUpd", null, counts.getPcupdSent()),
            counter("PCInitiate", null, counts.getPcinitiateSent()),
            counter("PCReq", counts.getPcreqRcvd(), null),
            counter("PCRep", null, counts.getPcrepSent()),
            counter("PCNtf", counts.getPcntfRcvd(), counts.getPcntfSent()),
            counter("PCErr", counts.getPcerrRcvd(), counts.getPcerrSent()),
            counter("Malformed messages", counts.getCorruptRcvd(), null),
            counter("Unknown messages", counts.getUnknownRcvd(), null),
            counter("Unknown objects", counts.getUnknownObjectsSkipped(), null),
            counter("Unknown SRP flags", counts.getUnknownSrpFlagsRcvd(), null)));
    }

    private List<String> row(final Pcc router) {
        final var session = router.getSession();
        return List.of(router.getAddress().stringValue(), nodes.name(router.getAddress()).orElse(""), state(router),
            Cells.of(session, it -> Cells.time(it.getSessionCreation())), Cells.of(router.nonnullLsp().size()),
            Cells.of(session, it -> extensions(it.nonnullNegotiated())),
            Cells.of(session, it -> count(it.nonnullStatistics().getPcerrRcvd()) + "/"
                + count(it.nonnullStatistics().getPcerrSent())));
    }

    private static String state(final Pcc router) {
        final var session = router.getSession();
        if (session == null) {
            return "away";
        }
        return Cells.is(session.getSynchronized()) ? "up" : "synchronizing";
    }

    private static String timers(final @Nullable Uint8 ours, final @Nullable Uint8 theirs) {
        return "Leeway " + ours + "s, router " + theirs + "s";
    }

    private static String offer(final Capabilities offer) {
        return Cells.list(Cells.when(offer.getStateful(), "stateful"), Cells.when(offer.getUpdate(), "update"),
            Cells.when(offer.getPceInitiated(), "pce-initiated"), extensions(offer),
            Cells.labelled("MSD", Cells.of(offer.getMsd())),
            Cells.list(Cells.stream(offer.getAssociationType()).sorted().map(type -> "association " + type)));
    }

    private static String extensions(final Capabilities offer) {
        return Cells.list(Cells.when(offer.getRelax(), "relax"), Cells.when(offer.getDown(), "down"),
            Cells.list(Cells.stream(offer.getPathSetupType()).sorted().map(PathSetupType::getName)));
    }

    private static List<String> counter(final String name, final @Nullable ZeroBasedCounter64 received,
            final @Nullable ZeroBasedCounter64 sent) {
        return List.of(name, count(received), count(sent));
    }

    private static String count(final @Nullable ZeroBasedCounter64 counter) {
        return Cells.of(counter, ZeroBasedCounter64::getValue);
    }
}
