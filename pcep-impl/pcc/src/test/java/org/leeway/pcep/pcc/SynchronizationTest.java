package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leeway.pcep.pcc.Wire.ACTIVE;
import static org.leeway.pcep.pcc.Wire.ASSOCIATIONS;
import static org.leeway.pcep.pcc.Wire.RELAX;
import static org.leeway.pcep.pcc.Wire.hex;
import static org.leeway.pcep.pcc.Wire.message;
import static org.leeway.pcep.pcc.Wire.object;
import static org.leeway.pcep.pcc.Wire.open;
import static org.leeway.pcep.pcc.Wire.tlv;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.route.RecordedAddress;
import org.leeway.pcep.api.tlv.DisjointnessConfigurationTlv;
import org.leeway.pcep.api.tlv.Diversity;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.UnknownTlv;

class SynchronizationTest extends Bench {
    @Test
    void reportsEachLspAndThenTheMarkerByteForByte() {
        pcc.add(DELEGATED.withRequired(BANDWIDTH).withOptional(DELAY).withBinding(new Binding.Specified(15001)));
        handshake(open(ACTIVE | RELAX));
        assertThat(pce.takeHex()).containsExactly(
            hex("200a0078",
                "21120014 00000000 00000000 001c0004 00000001",
                "20120034 0000101b 00110006 737461746963 0000",
                "00120010 c0000201 0001 0001 c0000201 c0000209", "00370007 00000000 03a99000",
                "0712000c 24080009 03e85000", "0810000c 24080009 03e85000",
                "05120008 47f42400", "0610000c 0000010c 463b8000"),
            hex("200a0024", "2012001c 00000000 00120010 00000000 00000000 00000000 00000000", "07120004"));
        assertThat(pcc.isSynchronized()).isTrue();
    }

    @Test
    void sendsOnlyTheMarkerWithoutLsps() {
        assertThat(connect()).isEmpty();
    }

    @Test
    void reportsRsvpAndSrAndIpv6SideBySide() {
        var tail6 = Addresses.parse("2001:db8::9");
        var reports = connect(STATIC, LocalLsp.explicit("rsvp", TAIL, Ero.of(List.of(PrefixHop.strict(TAIL)))),
            LocalLsp.explicit("six", tail6, Ero.of(List.of(PrefixHop.strict(tail6)))));
        assertThat(reports).extracting(Report::setupType)
            .containsExactly(PathSetupType.SR_MPLS, PathSetupType.RSVP_TE, PathSetupType.RSVP_TE);
        assertThat(reports.get(2).lsp().identifiers().orElseThrow().endpoint()).isEqualTo(tail6);
        assertThat(reports.get(2).rro().subobjects()).containsExactly(RecordedAddress.of(tail6));
    }

    @Test
    void keepsQuietAboutASetupTypeThatThePceDoesNotOffer() {
        assertThat(connect(message(1, object(1, 1, 0, "20000001", tlv(16, "00000005"))), DELEGATED)).isEmpty();
        assertThat(state("static").delegated()).isFalse();
        pcc.remove("static");
        assertThat(pce.take()).isEmpty();
    }

    @Test
    void doesNotDelegateToAPassivePce() {
        assertThat(connect(open(0), DELEGATED).get(0).lsp().delegate()).isFalse();
    }

    @Test
    void goesNoFasterThanThePceReadsAndKeepsLaterChangesBehindTheMarker() {
        int count = 70_000;
        for (int i = 1; i <= count; i++) {
            pcc.add(LocalLsp.explicit("lsp-" + i, TAIL, STATIC.path()));
        }
        pce = network.rawPce();
        pcc.connect();
        pce.send(open(ACTIVE)).takeHex();
        pce.setReading(false);
        pce.send("20020004");
        assertThat(pcc.negotiation()).isPresent();
        assertThat(pcc.isSynchronized()).isFalse();
        pcc.remove("lsp-" + count);
        pce.setReading(true);

        var reports = reports();
        assertThat(reports).hasSize(count + 2);
        assertThat(reports.subList(0, count)).allMatch(report -> report.lsp().sync());
        assertThat(reports.get(count - 1).lsp().plspId()).isEqualTo(count);
        assertThat(reports.get(count).endOfSync()).isTrue();
        assertThat(reports.get(count + 1).lsp()).matches(gone -> gone.remove() && gone.plspId() == count);
    }

    @Test
    void closesTheSessionWhenTooMuchWaitsForAPceThatDoesNotRead() {
        configure(Policy.DEFAULT.withMaxLsps(1));
        connect(STATIC);
        pce.setReading(false);
        for (int i = 0; i < Outbox.SPARE + 2; i++) {
            pcc.setDelegate("static", i % 2 == 0);
        }
        pce.setReading(true);
        assertThat(pce.isClosed()).isTrue();
    }

    @Test
    void givesUpWithError20Value5WhenAnLspCannotBeReported() {
        var huge = AssociationObject.disjoint(1, ROUTER_ID,
            new DisjointnessConfigurationTlv(new Diversity(true, false, false), false, true))
            .withTlv(new UnknownTlv(60_000, Bytes.of(new byte[65_480])));
        pcc.add(STATIC.withRequired(huge));
        handshake(open(ACTIVE, ASSOCIATIONS));
        assertThat(pce.take()).first().isEqualTo(PcErr.of(new PcepError(20, 5)));
        assertThat(pce.isClosed()).isTrue();
    }

    @Test
    void reportsLspsThatAreAddedAndRemovedLater() {
        connect();
        pcc.add(LocalLsp.dynamic("video", TAIL).withOptional(DELAY));
        var added = report();
        assertThat(added.lsp()).matches(object -> object.delegate() && !object.sync() && !object.create());
        assertThat(added.ero().isEmpty()).isTrue();
        pcc.remove("video");
        var removed = report();
        assertThat(removed.lsp().remove()).isTrue();
        assertThat(removed.srp().remove()).isFalse();
    }

    @Test
    void refusesABadLocalLspAndSaysWhy() {
        configure(CONFIG.withPolicy(Policy.DEFAULT.withMaxLsps(2))
            .withCapabilities(offer -> offer.withMsd(OptionalInt.of(1))));
        pcc.add(STATIC);
        assertThatThrownBy(() -> pcc.add(STATIC)).hasMessageContaining("already named");
        assertThatThrownBy(() -> pcc.add(LocalLsp.explicit("deep", TAIL, Ero.ofLabels(16, 17))))
            .hasMessageContaining("MSD of 1");
        assertThatThrownBy(() -> STATIC.withSetupType(PathSetupType.RSVP_TE)).hasMessageContaining("addresses");
        pcc.add(LocalLsp.dynamic("second", TAIL));
        assertThatThrownBy(() -> pcc.add(LocalLsp.dynamic("third", TAIL))).hasMessageContaining("limit of 2");
        assertThat(pcc.lsps()).hasSize(2);
    }
}
