package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;
import org.leeway.pcep.session.Capabilities;

/** How long a binding SID lasts (RFC 9604 section 5). */
class BindingTest {
    private static final Ero NORTH = Ero.ofLabels(16_004);
    private static final LspObject OWN = Script.lsp(1, "own");
    private static final PathBindingTlv BINDING = PathBindingTlv.ofLabel(2000);

    private final Lab lab = new Lab();

    @Test
    void itRemainsUntilItIsWithdrawn() {
        final var router = lab.scriptedEmpty(Capabilities.PCC).send(Script.report(OWN.withTlv(BINDING), NORTH))
            .send(Script.report(OWN, NORTH))
            .send(Script.report(OWN.withTlv(PathBindingTlv.ofLabel(2001).withRemove(true)), NORTH));
        assertThat(lab.lsp("own").bindingSid()).hasValue(2000);

        router.send(Script.report(OWN.withTlv(BINDING.withRemove(true)), NORTH));
        assertThat(lab.lsp("own").bindingSid()).isEmpty();
    }

    @Test
    void oneInTheVendorFormGoesWhenItIsLeftOut() {
        lab.scriptedEmpty(Capabilities.PCC).send(Script.report(OWN.withTlv(new VendorBindingTlv(2000)), NORTH))
            .send(Script.report(OWN, NORTH));

        assertThat(lab.lsp("own").bindingSid()).isEmpty();
    }

    @Test
    void aSynchronisationStartsAfresh() {
        lab.scriptedEmpty(Capabilities.PCC).send(Script.report(OWN.withTlv(BINDING), NORTH));
        lab.network.link(Networks.HEAD).drop();
        lab.pass(1);
        lab.scripted(Capabilities.PCC).send(Script.report(OWN.withSync(true), NORTH))
            .send(PcRpt.of(Report.END_OF_SYNC));

        assertThat(lab.lsp("own").bindingSid()).isEmpty();
    }

    @Test
    void aNewOneWithdrawsThatOfAnEarlierReport() {
        final var router = lab.scriptedEmpty(Capabilities.PCC).send(Script.report(OWN.withTlv(BINDING), NORTH))
            .send(Script.report(OWN, NORTH));
        lab.pce.updateLsp(Ask.lsp("own").binding(2001).request());

        assertThat(Script.update(router).lsp().tlvs())
            .containsExactly(BINDING.withRemove(true), PathBindingTlv.ofLabel(2001));
    }

    @Test
    void anIntentThatDropsItFreesTheLabel() {
        final var router = lab.router();
        lab.write(Ask.lsp("video").binding(2000).intent());
        lab.write(Ask.lsp("video").intent());

        assertThat(router.lsp("video").orElseThrow().forwarding().bindingLabel()).isEmpty();
        assertThat(lab.lsp("video").bindingSid()).isEmpty();
    }

    @Test
    void anUpdateLeavesTheRoutersOwnAlone() {
        final var router = lab.scriptedEmpty(Capabilities.PCC).send(Script.report(OWN.withTlv(BINDING), NORTH));
        lab.pce.updateLsp(Ask.lsp("own").request());

        assertThat(Script.update(router).lsp().tlvs()).isEmpty();
    }
}
