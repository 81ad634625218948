package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.pcc.Wire.ACTIVE;
import static org.leeway.pcep.pcc.Wire.ASSOCIATIONS;
import static org.leeway.pcep.pcc.Wire.FOR_BINDING;
import static org.leeway.pcep.pcc.Wire.OPTIONAL;
import static org.leeway.pcep.pcc.Wire.acceptDown;
import static org.leeway.pcep.pcc.Wire.binding;
import static org.leeway.pcep.pcc.Wire.creation;
import static org.leeway.pcep.pcc.Wire.initiate;
import static org.leeway.pcep.pcc.Wire.labels;
import static org.leeway.pcep.pcc.Wire.lsp;
import static org.leeway.pcep.pcc.Wire.newLsp;
import static org.leeway.pcep.pcc.Wire.object;
import static org.leeway.pcep.pcc.Wire.open;
import static org.leeway.pcep.pcc.Wire.removingSrp;
import static org.leeway.pcep.pcc.Wire.srp;
import static org.leeway.pcep.pcc.Wire.tlv;
import static org.leeway.pcep.pcc.Wire.update;
import static org.leeway.pcep.pcc.Wire.withdrawal;

import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.tlv.PathBindingTlv;

/** RFC 9604 as a PCC. */
class BindingTest extends Bench {
    private static final String ANY_LABEL = tlv(55, "00 00 0000");

    @Test
    void choosesALabelWhenAskedUntilNoneIsLeft() {
        plane.setLabelPool(100, 101);
        connect();
        assertThat(create("one", ANY_LABEL).lsp().bindingLabel()).hasValue(101);
        assertThat(create("two", ANY_LABEL).lsp().bindingLabel()).hasValue(100);
        assertRefused(initiate(creation(srp(2, acceptDown(FOR_BINDING)), newLsp("three", ANY_LABEL))), 32, 3, 2);
    }

    @Test
    void keepsTheLabelThroughAnUpdateThatSaysNothingOfIt() {
        connect();
        create("blue", binding(15001));
        assertThat(answer(update(srp(2), lsp(1), labels(16002))).lsp().bindingLabel()).hasValue(15001);
    }

    @Test
    void withdrawsTheOldLabelWhenItChangesOrGoes() {
        connect();
        create("blue", binding(15001));
        pce.send(update(srp(2), lsp(1, withdrawal(15001), binding(15002)), labels(16001)));
        assertThat(pce.takeHex()).singleElement().asString().contains(withdrawal(15001) + binding(15002));
        assertThat(answer(update(srp(3), lsp(1, withdrawal(15002)), labels(16001))).lsp().tlv(PathBindingTlv.class))
            .contains(PathBindingTlv.ofLabel(15002).withRemove(true));
        assertThat(plane.describe().get(0)).endsWith("0 bound");
    }

    @Test
    void theRemovalFlagMeansNothingInACreation() {
        connect();
        assertThat(create("blue", withdrawal(15001)).lsp().bindingLabel()).hasValue(15001);
    }

    @Test
    void neverKeepsAWithdrawnLabelAsItsOwnChoice() {
        connect();
        create("blue", binding(15001));
        assertRefused(update(srp(2), lsp(1, withdrawal(15001), ANY_LABEL), labels(16001)), 32, 3, 2);
    }

    @Test
    void namesEachFailure() {
        plane.setLabelPool(15000, 15999);
        connect(DELEGATED);
        assertRefused(update(srp(1), lsp(1, binding(3)), labels(16001)), 32, 1, 1);
        assertRefused(update(srp(2), lsp(1, binding(24000)), labels(16001)), 32, 2, 2);
        assertRefused(update(srp(3), lsp(1, binding(15001), binding(15002)), labels(16001)), 32, 2, 3);
        assertRefused(update(srp(4), lsp(1, tlv(55, "02 00 0000")), labels(16001)), 32, 3, 4);
        assertRefused(update(srp(5), lsp(1, withdrawal(15001)), labels(16001)), 32, 4, 5);
        assertRefused(update(srp(6), lsp(1, tlv(55, "00 80 0000")), labels(16001)), 32, 4, 6);
        assertRefused(update(srp(7), lsp(1, withdrawal(3)), labels(16001)), 32, 4, 7);
    }

    @Test
    void aBindingFailureVoidsTheWholeMessage() {
        connect();
        create("old", binding(15009));
        assertRefused(initiate(removingSrp(2), lsp(1), creation(srp(3), newLsp("blue", binding(15001))),
            creation(srp(4), newLsp("red", binding(15001)))), 32, 2, 2, 3, 4);
        assertUp(create("blue", binding(15001)), 1);
    }

    @Test
    void theVendorDialectReportsColorAndBindingInTheVendorForms() {
        configure(Policy.DEFAULT.withDialect(Dialect.VENDOR));
        connect(open(ACTIVE, ASSOCIATIONS));
        var color = object(34, 1, OPTIONAL, "00000009 00010004 00000064");
        var label = tlv(65505, "0000 03a99000");
        pce.send(initiate(creation(srp(1), newLsp("blue", label), color)));
        assertThat(pce.takeHex()).singleElement().asString().contains(label).endsWith(color);
        assertThat(pcc.negotiation().orElseThrow().advertised().srPolicy()).isFalse();
    }
}
