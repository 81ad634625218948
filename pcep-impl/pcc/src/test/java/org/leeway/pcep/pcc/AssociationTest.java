package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.pcc.Wire.ACTIVE;
import static org.leeway.pcep.pcc.Wire.ASSOCIATIONS;
import static org.leeway.pcep.pcc.Wire.RELAX;
import static org.leeway.pcep.pcc.Wire.REQUIRED;
import static org.leeway.pcep.pcc.Wire.creation;
import static org.leeway.pcep.pcc.Wire.initiate;
import static org.leeway.pcep.pcc.Wire.labels;
import static org.leeway.pcep.pcc.Wire.lsp;
import static org.leeway.pcep.pcc.Wire.newLsp;
import static org.leeway.pcep.pcc.Wire.object;
import static org.leeway.pcep.pcc.Wire.open;
import static org.leeway.pcep.pcc.Wire.srPolicy;
import static org.leeway.pcep.pcc.Wire.srp;
import static org.leeway.pcep.pcc.Wire.tlv;
import static org.leeway.pcep.pcc.Wire.update;

import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.tlv.CandidatePathIdTlv;
import org.leeway.pcep.api.tlv.DisjointnessConfigurationTlv;
import org.leeway.pcep.api.tlv.Diversity;

/** RFC 8697, RFC 8800 and RFC 9862 as a PCC. */
class AssociationTest extends Bench {
    private static final String OPEN = open(ACTIVE | RELAX, ASSOCIATIONS);
    private static final AssociationObject GROUP = AssociationObject.disjoint(7, ROUTER_ID,
        new DisjointnessConfigurationTlv(new Diversity(true, false, false), false, false));

    @Test
    void givesEveryConfiguredSrLspItsPolicy() {
        var reports = connect(OPEN, STATIC.withColor(100), LocalLsp.dynamic("plain", TAIL));
        assertThat(reports.get(0).associations()).containsExactly(
            AssociationObject.srPolicy(ROUTER_ID, 100, TAIL, new CandidatePathIdTlv(30, 0, ROUTER_ID, 1)));
        assertThat(reports.get(0).attributes()).isEmpty();
        assertThat(reports.get(1).color()).hasValue(1);
    }

    @Test
    void echoesThePolicyOfACreationInEveryReport() {
        connect(OPEN);
        pce.send(initiate(srp(1), newLsp("blue"), labels(16001), srPolicy(100, 5)));
        pce.send(update(srp(2), lsp(1), labels(16002)));
        assertThat(pce.takeHex()).hasSize(2).allMatch(report -> report.contains(srPolicy(100, 5)));
        assertThat(state("blue").destination()).isEqualTo(TAIL);
    }

    @Test
    void refusesToChangeOrRepeatAnIdentifier() {
        connect(OPEN);
        assertRefused(initiate(creation(srp(1), newLsp("blue"))), 6, 22, 1);
        answer(initiate(creation(srp(2), newLsp("blue"), srPolicy(100, 5))));
        assertRefused(initiate(creation(srp(3), newLsp("red"), srPolicy(100, 5))), 26, 21, 3);
        assertRefused(update(srp(4), lsp(1), srPolicy(200, 5), labels(16002)), 26, 20, 4);
        assertRefused(update(srp(5), lsp(1), srPolicy(100, 6), labels(16002)), 26, 21, 5);
        assertUp(answer(update(srp(6), lsp(1), srPolicy(100, 5), labels(16002))), 6);
    }

    @Test
    void sendsADisjointGroupOnlyWhereItWasNegotiated() {
        assertThat(connect(OPEN, DELEGATED.withOptional(GROUP)).get(0).associations())
            .contains(GROUP.withFlags(ObjectFlags.NONE));
        pce.disconnect();
        assertThat(connect().get(0).associations()).isEmpty();
    }

    @Test
    void joinsAndLeavesAGroupAtThePcesWord() {
        connect(OPEN, DELEGATED);
        var leave = object(40, 1, REQUIRED, "0000 0001 0002 0007 c0000201", tlv(46, "00000001"));
        assertRefused(update(srp(1), lsp(1), leave, labels(16002)), 26, 4, 1);
        answer(update(srp(2), lsp(1), leave.replaceFirst("00000001", "00000000"), labels(16002)));
        assertThat(answer(update(srp(3), lsp(1), labels(16003))).associations()).contains(GROUP);
        assertThat(answer(update(srp(4), lsp(1), leave, labels(16002))).associations())
            .contains(GROUP.withRemove(true));
        assertThat(state("static").constraints()).isEmpty();
    }
}
