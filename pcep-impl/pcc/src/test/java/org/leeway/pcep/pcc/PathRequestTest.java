package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.pcc.Wire.ACTIVE;
import static org.leeway.pcep.pcc.Wire.ASSOCIATIONS;
import static org.leeway.pcep.pcc.Wire.IGNORED;
import static org.leeway.pcep.pcc.Wire.REQUIRED;
import static org.leeway.pcep.pcc.Wire.delay;
import static org.leeway.pcep.pcc.Wire.hex;
import static org.leeway.pcep.pcc.Wire.hops;
import static org.leeway.pcep.pcc.Wire.labels;
import static org.leeway.pcep.pcc.Wire.message;
import static org.leeway.pcep.pcc.Wire.object;
import static org.leeway.pcep.pcc.Wire.open;
import static org.leeway.pcep.pcc.Wire.tlv;

import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.PathSetupType;

/** PCReq and PCRep (RFC 5440, RFC 8231 section 5.8). */
class PathRequestTest extends Bench {
    private static final LocalLsp ASKING =
        LocalLsp.requested("asking", TAIL).withRequired(BANDWIDTH).withOptional(DELAY);
    private static final String NO_PATH = object(3, 1, 0, "00000000");

    @Test
    void asksAfterTheMarkerWithItsOwnFlagsEvenWithoutRelax() {
        pcc.add(ASKING.withDelegate(true));
        handshake(open(ACTIVE));
        var sent = pce.takeHex();
        assertThat(sent).hasSize(3).last().isEqualTo(hex("20030040", "02120014 00000000 00000001 001c0004 00000001",
            "0412000c c0000201 c0000209", "20100008 00001000", "05120008 47f42400", "0610000c 0000010c 463b8000"));
        assertThat(state("asking").delegated()).isFalse();
    }

    @Test
    void setsUpThePathOfTheReplyAndOnlyThenDelegates() {
        ask(ASKING.withDelegate(true));
        var report = answer(message(4, rp(1), labels(16002), delay(IGNORED)));
        assertUp(report, 0);
        assertPath(report, 16002);
        assertThat(report.lsp().delegate()).isTrue();
        passSeconds(3600);
        assertThat(pce.take()).isEmpty();
    }

    @Test
    void reportsDownAfterNoPathAndAsksAgainLater() {
        ask(ASKING);
        assertThat(answer(message(4, rp(1), NO_PATH)).lsp().operational()).isEqualTo(OperationalStatus.DOWN);
        passSeconds(30);
        assertThat(pce.take(PcReq.class).requests().get(0).rp().requestId()).isEqualTo(2);
    }

    @Test
    void neverAsksForADelegatedLsp() {
        ask(ASKING.withDelegate(true));
        assertThat(answer(message(4, rp(1), NO_PATH)).lsp().delegate()).isTrue();
        passSeconds(3600);
        assertThat(pce.take()).isEmpty();
    }

    @Test
    void cancelsARequestThatIsNotAnsweredAndRefusesItsLateReply() {
        ask(ASKING);
        passSeconds(30);
        assertThat(pce.take()).extracting(Message::type).containsExactly(PcNtf.TYPE, PcReq.TYPE);
        assertThat(pce.send(message(4, rp(1), labels(16002))).take(PcErr.class).errors())
            .containsExactly(new PcepError(8, 0));
    }

    @Test
    void cancelsTheRequestOfAnLspThatIsRemoved() {
        ask(ASKING);
        pcc.remove("asking");
        passSeconds(3600);
        assertThat(pce.take()).extracting(Message::type).containsExactly(PcNtf.TYPE, PcRpt.TYPE);
    }

    @Test
    void closesOnAReplyOfAnotherSetupType() {
        ask(ASKING);
        var sent = pce.send(message(4, object(2, 1, REQUIRED, "00000000 00000001"), hops(9))).take();
        assertThat(((PcErr) sent.get(0)).errors()).containsExactly(new PcepError(21, 2));
        assertThat(pce.isClosed()).isTrue();
    }

    @Test
    void doesNotAskAnOverloadedPce() {
        connect();
        pce.send(message(5, object(12, 1, 0, "0000 0201", tlv(2, "0000000a"))));
        pcc.add(ASKING);
        passSeconds(9);
        pce.take(PcRpt.class);
        passSeconds(1);
        assertThat(pce.take(PcReq.class).requests()).hasSize(1);
    }

    @Test
    void asksAStatelessPceWithoutReporting() {
        pcc.add(ASKING.withSetupType(PathSetupType.RSVP_TE));
        handshake(message(1, object(1, 1, 0, "20000001")));
        assertThat(pce.take(PcReq.class).requests().get(0).lsp()).isNull();
        assertThat(pce.send(message(4, object(2, 1, REQUIRED, "00000000 00000001"), hops(9))).take()).isEmpty();
        assertThat(state("asking").up()).isTrue();
    }

    @Test
    void delegatesAtOnceIfThePceTakesNoRequestsForSrPolicies() {
        assertThat(connect(open(ACTIVE, ASSOCIATIONS), ASKING.withDelegate(true)).get(0).lsp().delegate()).isTrue();
    }

    private void ask(LocalLsp configured) {
        connect();
        pcc.add(configured);
        assertThat(pce.take()).extracting(Message::type).containsExactly(PcRpt.TYPE, PcReq.TYPE);
    }

    private static String rp(int requestId) {
        return object(2, 1, REQUIRED, "00000000 %08x 001c0004 00000001".formatted(requestId));
    }
}
