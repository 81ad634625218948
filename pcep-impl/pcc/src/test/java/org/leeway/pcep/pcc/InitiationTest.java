package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.pcc.Wire.END_POINTS;
import static org.leeway.pcep.pcc.Wire.FOR_PATH;
import static org.leeway.pcep.pcc.Wire.REQUIRED;
import static org.leeway.pcep.pcc.Wire.acceptDown;
import static org.leeway.pcep.pcc.Wire.creation;
import static org.leeway.pcep.pcc.Wire.delay;
import static org.leeway.pcep.pcc.Wire.hex;
import static org.leeway.pcep.pcc.Wire.hops;
import static org.leeway.pcep.pcc.Wire.initiate;
import static org.leeway.pcep.pcc.Wire.labels;
import static org.leeway.pcep.pcc.Wire.lsp;
import static org.leeway.pcep.pcc.Wire.newLsp;
import static org.leeway.pcep.pcc.Wire.object;
import static org.leeway.pcep.pcc.Wire.open;
import static org.leeway.pcep.pcc.Wire.removingSrp;
import static org.leeway.pcep.pcc.Wire.rsvpSrp;
import static org.leeway.pcep.pcc.Wire.srp;
import static org.leeway.pcep.pcc.Wire.tlv;
import static org.leeway.pcep.pcc.Wire.update;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.pcc.emulator.Hop;

class InitiationTest extends Bench {
    @Test
    void answersACreationByteForByte() {
        connect();
        pce.send(initiate(creation(srp(7), newLsp("blue"), delay(REQUIRED))));
        assertThat(pce.takeHex()).containsExactly(hex("200a0060",
            "21120014 00000000 00000007 001c0004 00000001",
            "20120024 00001099 00110004 626c7565 00120010 c0000201 0001 0001 c0000201 c0000209",
            "0712000c 24080009 03e81000", "0810000c 24080009 03e81000", "0612000c 0000010c 463b8000"));
    }

    @Test
    void answersADeletionWithRemoveInBothObjects() {
        connect();
        create("blue");
        var report = answer(initiate(removingSrp(2), lsp(1)));
        assertThat(report.srp()).isEqualTo(SrpObject.of(2, PathSetupType.SR_MPLS).withRemove(true));
        assertThat(report.lsp()).matches(gone -> gone.remove() && gone.create() && gone.plspId() == 1);
        assertThat(pcc.lsps()).isEmpty();
        assertThat(create("blue").lsp().plspId()).as("an ID is not reused at once").isEqualTo(2);
    }

    @Test
    void plspIdZeroDeletesEveryDelegatedLspThatAPceCreated() {
        connect(DELEGATED);
        create("one");
        create("two");
        create("orphan");
        answer(update(srp(2), object(32, 1, REQUIRED, "00004008"), labels()));
        pce.send(initiate(removingSrp(3), lsp(0)));
        assertThat(reports()).allMatch(report -> report.srpId() == 3 && report.lsp().remove())
            .extracting(report -> report.lsp().plspId()).containsExactly(2, 3);
        assertThat(pcc.lsps()).extracting(Lsp::name).containsExactly("static", "orphan");
    }

    @Test
    void refusesToDeleteWhatIsUnknownUndelegatedOrConfigured() {
        connect(STATIC, LocalLsp.dynamic("dynamic", TAIL));
        assertRefused(initiate(removingSrp(1), lsp(9)), 19, 3, 1);
        assertRefused(initiate(removingSrp(2), lsp(1)), 19, 1, 2);
        assertRefused(initiate(removingSrp(3), lsp(2)), 19, 9, 3);
    }

    @Test
    void refusesANameInUse() {
        connect(STATIC);
        create("blue");
        assertRefused(initiate(creation(srp(2), newLsp("static"))), 23, 1, 2);
        assertRefused(initiate(creation(srp(3), newLsp("blue"))), 23, 1, 3);
    }

    @Test
    void refusesACreationPastTheLimit() {
        configure(Policy.DEFAULT.withMaxLsps(2));
        connect(STATIC);
        create("blue");
        assertRefused(initiate(creation(srp(2), newLsp("red"))), 19, 6, 2);
    }

    @Test
    void refusesAMalformedCreation() {
        connect();
        assertRefused(initiate(creation(srp(1), lsp(5, tlv(17, "61")))), 19, 8, 1);
        assertRefused(initiate(srp(2), newLsp("blue"), END_POINTS), 6, 9, 2);
        assertRefused(initiate(creation(srp(3), lsp(0))), 10, 8, 3);
        assertRefused(initiate(creation(srp(4), newLsp("n".repeat(256)))), 24, 1, 4);
        assertRefused(initiate(rsvpSrp(5), newLsp("nowhere"), hops()), 24, 1, 5);
        assertRefused(initiate(rsvpSrp(6), newLsp("labels"), END_POINTS, labels(16001)), 24, 1, 6);
    }

    @Test
    void refusesAPathDeeperThanTheMsdEvenIfThePathBitIsSet() {
        connect();
        assertRefused(initiate(srp(1, acceptDown(FOR_PATH)), newLsp("deep"), END_POINTS,
            labels(IntStream.rangeClosed(16001, 16011).toArray())), 10, 3, 1);
    }

    @Test
    void namesEachFailureOfResolution() {
        configure(CONFIG.withCapabilities(offer -> offer.withResolvesNai(true)));
        plane.setAllReachable(false);
        connect();
        assertRefused(initiate(creation(srp(1), newLsp("label"))), 10, 14, 1);
        assertRefused(initiate(srp(2), newLsp("nai"), object(7, 1, REQUIRED, "2408 1004 c0000209")), 10, 15, 2);
        assertRefused(initiate(srp(3), newLsp("index"), object(7, 1, REQUIRED, "2408 0008 00001f40")), 10, 17, 3);
        assertRefused(initiate(rsvpSrp(4), newLsp("rsvp"), hops(9)), 24, 3, 4);
        plane.setReachable(new Hop.Label(16005), true);
        assertUp(answer(initiate(srp(5), newLsp("index"), object(7, 1, REQUIRED, "2408 0008 00000005"))), 5);
    }

    @Test
    void takesTheDestinationFromThePathWithoutEndPoints() {
        connect();
        var identifiers = answer(initiate(rsvpSrp(1), newLsp("rsvp"), hops(5, 9))).lsp().identifiers();
        assertThat(identifiers).contains(LspIdentifiersTlv.of(ROUTER_ID, 1, 1, TAIL));
    }

    @Test
    void createsAnIpv6Lsp() {
        configure(CONFIG.withRouterId(Addresses.parse("2001:db8::1")));
        connect();
        var tail = "20010db8 00000000 00000000 00000009";
        var report = answer(initiate(rsvpSrp(1), newLsp("six"), object(4, 2, REQUIRED, "00".repeat(16), tail),
            object(7, 1, REQUIRED, "0214", tail, "8000")));
        assertUp(report, 1);
        assertThat(report.lsp().identifiers()).contains(
            LspIdentifiersTlv.of(Addresses.parse("2001:db8::1"), 1, 1, Addresses.parse("2001:db8::9")));
    }

    @Test
    void oneRefusedRequestDoesNotHarmTheOthersOfItsMessage() {
        connect();
        var answers = pce.send(initiate(creation(srp(1), newLsp("blue")), creation(srp(2), newLsp("blue")),
            creation(srp(3), newLsp("red")))).take();
        assertThat(answers).extracting(Message::type).containsExactly(PcRpt.TYPE, PcErr.TYPE, PcRpt.TYPE);
        assertThat(pcc.lsps()).extracting(Lsp::name).containsExactly("blue", "red");
    }

    @Test
    void refusesToCreateWhatItCouldNotDelegate() {
        connect(open(0x4));
        assertRefused(initiate(creation(srp(1), newLsp("blue"))), 19, 1, 1);
    }

    @Test
    void neverSendsUnknownSrpFlagsBack() {
        connect();
        var flagged = object(33, 1, REQUIRED, "fffffffe 00000001 001c0004 00000001");
        assertThat(answer(initiate(creation(flagged, newLsp("blue")))).srp().bits()).isZero();
    }
}
