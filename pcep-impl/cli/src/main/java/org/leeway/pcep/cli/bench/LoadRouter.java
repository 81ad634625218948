package org.leeway.pcep.cli.bench;

import static java.util.Objects.requireNonNull;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.PathSetupTypeCapabilityTlv;
import org.leeway.pcep.api.tlv.SrCapabilityTlv;
import org.leeway.pcep.api.tlv.StatefulCapabilityTlv;
import org.leeway.pcep.codec.PcepCodec;
import org.leeway.pcep.session.Timers;

/**
 * One session of a router that agrees to everything. It sends reports that were encoded beforehand and keeps no LSPs,
 * so that it leaves the processor to the controller, which the emulator would not.
 */
final class LoadRouter extends SimpleChannelInboundHandler<Object> {
    private static final int MSD = 10;
    private static final Open OPEN = Open.of(Timers.DEFAULT.keepalive(), Timers.DEFAULT.deadTimer(), 0, List.of(
        StatefulCapabilityTlv.PASSIVE.withUpdate(true).withInstantiation(true).withRelax(true),
        new PathSetupTypeCapabilityTlv(List.of(PathSetupType.SR_MPLS),
            List.of(new SrCapabilityTlv(false, false, MSD)))));

    private final InetAddress address;
    private final Observations seen;

    private @Nullable ByteBuf reports;
    private int lastPlspId;
    private long keepalive;
    private long lastHeard;

    /** Takes the reports of a synchronisation, whose PLSP-IDs go up to {@code lsps}. */
    LoadRouter(final InetAddress address, final byte[] reports, final int lsps, final Observations seen) {
        this.address = address;
        this.reports = Unpooled.wrappedBuffer(reports);
        this.seen = seen;
        lastPlspId = lsps;
    }

    @Override
    public void channelActive(final ChannelHandlerContext context) {
        send(context, OPEN);
        context.flush();
        final var timer = context.executor().scheduleAtFixedRate(() -> {
            send(context, Keepalive.INSTANCE);
            context.flush();
        }, Timers.DEFAULT.keepalive(), Timers.DEFAULT.keepalive(), TimeUnit.SECONDS);
        context.channel().closeFuture().addListener(closed -> timer.cancel(false));
    }

    @Override
    protected void channelRead0(final ChannelHandlerContext context, final Object message) {
        final long now = System.nanoTime();
        if (message instanceof Open open) {
            keepalive = TimeUnit.SECONDS.toNanos(open.object().keepalive());
            send(context, Keepalive.INSTANCE);
        } else if (message instanceof Keepalive && reports != null) {
            context.write(reports);
            reports = null;
        } else if (message instanceof Keepalive) {
            seen.keepalive(now - lastHeard - keepalive);
        } else if (message instanceof PcUpd request) {
            for (var update : request.updates()) {
                seen.update();
                send(context, up(update, LspObject.of(update.lsp().plspId()), update.ero()));
            }
        } else if (message instanceof PcInitiate request) {
            request.requests().forEach(entry -> send(context, answer(entry)));
        } else {
            seen.trouble(address, "got " + message);
        }
        lastHeard = now;
    }

    @Override
    public void channelReadComplete(final ChannelHandlerContext context) {
        context.flush();
    }

    @Override
    public void exceptionCaught(final ChannelHandlerContext context, final Throwable failure) {
        seen.trouble(address, failure.toString());
        context.close();
    }

    private PcRpt answer(final InitiateRequest request) {
        if (request instanceof InitiateRequest.Create create) {
            lastPlspId = lastPlspId % LspObject.MAX_PLSP_ID + 1;
            return up(create, create.lsp().withPlspId(lastPlspId).withCreate(true).withTlv(LspIdentifiersTlv.of(address,
                1, lastPlspId & 0xFFFF, requireNonNull(create.endPoints()).destination())), create.ero());
        }
        return PcRpt.of(Report.of(request.srp(), request.lsp().withRemove(true), Ero.EMPTY, List.of()));
    }

    private static PcRpt up(final LspEntry request, final LspObject lsp, final Ero path) {
        return PcRpt.of(Report.of(SrpObject.of(request.srpId(), request.setupType()),
            lsp.withDelegate(true).withAdministrative(true).withOperational(OperationalStatus.UP), path,
            request.attributes()));
    }

    private static void send(final ChannelHandlerContext context, final Message message) {
        context.write(Unpooled.wrappedBuffer(PcepCodec.encode(message)));
    }
}
