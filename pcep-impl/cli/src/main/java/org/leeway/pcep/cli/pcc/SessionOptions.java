package org.leeway.pcep.cli.pcc;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.pcc.Lsp;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.Timers;
import picocli.CommandLine.Option;

/** The flags that shape a router's Open. */
final class SessionOptions {
    @Option(names = "--no-relax", description = "Do not offer RELAX (RFC 9753).")
    boolean noRelax;

    @Option(names = "--down", description = "Offer DOWN (the LSP validation draft).")
    boolean downCapable;

    @Option(names = "--down-capability-bit", paramLabel = "BIT",
        description = "The draft's provisional capability bit (default: ${DEFAULT-VALUE}).")
    int downCapabilityBit = DownCodePoints.DEFAULT.capabilityBit();

    @Option(names = "--down-tlv-type", paramLabel = "TYPE",
        description = "The draft's provisional TLV type (default: ${DEFAULT-VALUE}).")
    int downTlvType = DownCodePoints.DEFAULT.tlvType();

    @Option(names = "--setup-types", paramLabel = "TYPES",
        description = "The path setup types (default: ${DEFAULT-VALUE}).")
    String setupTypes = "rsvp-te,sr-mpls";

    @Option(names = "--msd", paramLabel = "LABELS",
        description = "The deepest label stack, or unlimited (default: ${DEFAULT-VALUE}).")
    String msd = Integer.toString(PccConfig.CAPABILITIES.msd().orElseThrow());

    @Option(names = "--resolve-nai", description = "Accept segments that have an address and no SID.")
    boolean resolvesNai;

    @Option(names = "--keepalive", paramLabel = "SECONDS",
        description = "The keepalive; the dead timer is four times as long (default: ${DEFAULT-VALUE}).")
    String keepalive = Integer.toString(Timers.DEFAULT.keepalive());

    SessionConfig resolve() {
        int seconds = Flags.read("--keepalive", keepalive, text -> (int) Words.number(text, Timers.MAX / 4));
        var types = Flags.read("--setup-types", setupTypes,
            text -> Words.items(text).map(Words::setupType).collect(Collectors.toSet()));
        return SessionConfig.PCC.withTimers(new Timers(seconds, 4 * seconds))
            .withDownCodePoints(new DownCodePoints(downCapabilityBit, downTlvType))
            .withCapabilities(Flags.read("--msd", msd, text -> PccConfig.CAPABILITIES.withMsd("unlimited".equals(text)
                    ? OptionalInt.empty() : OptionalInt.of((int) Words.number(text, Lsp.MAX_HOPS))))
                .withRelax(!noRelax).withDownCapable(downCapable).withPathSetupTypes(types)
                .withResolvesNai(resolvesNai));
    }
}
