package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.pcep.codec.Frames.bytes;
import static org.leeway.pcep.codec.Frames.message;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.UnknownMessage;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.DownCodePoints;

class HandlersTest {
    private final MessageDecoder decoder = new MessageDecoder(DecodeOptions.DEFAULT);
    private final EmbeddedChannel channel = new EmbeddedChannel(new FrameDecoder(), decoder);

    @AfterEach
    void nothingElsePassed() {
        assertFalse(channel.finish());
    }

    @Test
    void goesOnAfterABadMessage() {
        receive(message(10, Frames.LSP + Frames.LSP + Frames.ERO) + "20020004");

        assertEquals(List.of(PcepError.ERO_MISSING), channel.<Fault>readInbound().errors());
        assertEquals(1, channel.<PcRpt>readInbound().reports().size());
        assertEquals(Keepalive.INSTANCE, channel.readInbound());
    }

    @ParameterizedTest
    @ValueSource(strings = {"20020000", "47455420"})
    void discardsEverythingAfterABadHeader(final String header) {
        receive("20020004" + header + "20020004");
        receive("20020004");

        assertEquals(Keepalive.INSTANCE, channel.readInbound());
        assertTrue(channel.<Fault>readInbound().closes());
    }

    @Test
    void newOptionsApplyWithinOneRead() {
        channel.pipeline().addLast(new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(final ChannelHandlerContext context, final Object received) {
                decoder.setOptions(DecodeOptions.DEFAULT.withDown(new DownCodePoints(3, 65530)));
                context.fireChannelRead(received);
            }
        });

        receive(message(11, "21120014 00000000 00000007 fffa0004 80008000" + Frames.LSP + Frames.ERO).repeat(2));

        assertEquals(Set.of(), channel.<PcUpd>readInbound().updates().get(0).srp().acceptDown());
        assertEquals(Set.of(DownCause.BINDING_UNAVAILABLE),
            channel.<PcUpd>readInbound().updates().get(0).srp().acceptDown());
    }

    @Test
    void longestMessageGoesAsOneBuffer() {
        final var longest = new UnknownMessage(252, Bytes.of(new byte[65_531]));

        channel.writeInbound(Unpooled.wrappedBuffer(PcepCodec.encode(longest)));

        assertEquals(longest, channel.readInbound());
    }

    @Test
    void refusesALongerMessageAndWritesNothing() {
        final var report = PcRpt.of(Report.of(null, LspObject.of(1).withName("x".repeat(65_513)), Ero.EMPTY,
            List.of()));
        final var out = Unpooled.buffer().writeByte(1);

        final var refusal = assertThrows(MessageTooLongException.class, () -> PcepCodec.encode(report, out));
        assertEquals(1, out.writerIndex());
        out.release();
        assertEquals("The PcRpt message is 65536 bytes long, and PCEP allows 65535", refusal.getMessage());
    }

    private void receive(final String hex) {
        channel.writeInbound(Unpooled.wrappedBuffer(bytes(hex)));
    }
}
