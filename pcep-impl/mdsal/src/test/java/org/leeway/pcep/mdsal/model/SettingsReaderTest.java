package org.leeway.pcep.mdsal.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.netty.util.NetUtil;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.mdsal.testing.Json;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.leeway.pcep.pce.config.ConstraintPolicy;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.pce.config.PeerConfig;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Leniency;
import org.leeway.pcep.session.Timers;
import org.opendaylight.yangtools.yang.model.api.ContainerSchemaNode;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;

class SettingsReaderTest {
    @Test
    void absentContainerMeansTheDefaultsOfTheModel() {
        final var spelledOut = defaults((ContainerSchemaNode) Json.MODELS.getDataChildByName(
            YangModule.PCEP.qname("pcep")));

        assertThat(spelledOut.getAsJsonObject("timers").size()).isGreaterThan(5);
        assertThat(SettingsReader.read(null, KeyFiles.ofKaraf())).isEqualTo(read(spelledOut.toString()));
    }

    @Test
    void peerFollowsTheGlobalSettingsWhereItIsSilent() {
        final var settings = read("""
            {capabilities: {down: true}, timers: {keepalive-timer: 5, settle-timer: 7, request-timer: 9},
             constraint-policy: {rule: [{kind: delay, optional: true, priority: 3}, {kind: loss, optional: true}]},
             peer: [{address: '0::1', capabilities: {relax: false}, dialect: frr,
                     timers: {dead-timer: 20}, down-code-points: {tlv-type: 65521},
                     leniency: {missing-sr-capability: true},
                     constraint-policy: {on-violation: tear-down, rule: [{kind: loss, override: true}]}}]}""");
        final var session = settings.session(NetUtil.LOCALHOST6);
        final var peer = settings.pce().peer(NetUtil.LOCALHOST6);

        assertThat(session.capabilities()).isEqualTo(Capabilities.PCE.withRelax(false).withDownCapable(true));
        assertThat(session.downCodePoints()).isEqualTo(new DownCodePoints(0, 65_521));
        assertThat(session.timers()).isEqualTo(new Timers(5, 20));
        assertThat(session.leniencies()).containsExactly(Leniency.MISSING_SR_CAPABILITY);
        assertThat(peer).isEqualTo(new PeerConfig(new ConstraintPolicy(Map.of(
            ConstraintKind.DELAY, new ConstraintPolicy.Rule(true, 3, false),
            ConstraintKind.LOSS, new ConstraintPolicy.Rule(false, 0, true)), Optional.of(true)),
            Optional.of(Dialect.FRR)));
        assertThat(settings.session(NetUtil.LOCALHOST4).capabilities().relax()).isTrue();
        assertThat(settings.pce().timers().settle()).hasMillis(7);
        assertThat(settings.pce().timers().request()).hasSeconds(9);
    }

    private static Settings read(final String content) {
        return SettingsReader.read(Json.container("pcep", content), KeyFiles.ofKaraf());
    }

    private static JsonObject defaults(final ContainerSchemaNode container) {
        final var json = new JsonObject();
        for (var child : container.getChildNodes()) {
            final var name = child.getQName().getLocalName();
            if (child instanceof LeafSchemaNode leaf) {
                leaf.getType().getDefaultValue().ifPresent(value -> json.addProperty(name, value.toString()));
            } else if (child instanceof ContainerSchemaNode inner && !inner.isPresenceContainer()) {
                json.add(name, defaults(inner));
            }
        }
        return json;
    }
}
