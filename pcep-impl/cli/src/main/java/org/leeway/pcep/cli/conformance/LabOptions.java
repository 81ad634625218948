package org.leeway.pcep.cli.conformance;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.conformance.Lab;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that tell the tester about the peer and its network. */
final class LabOptions {
    @Option(names = "--timeout", paramLabel = "SECONDS",
        description = "How long to wait for each answer (default: ${DEFAULT-VALUE}).")
    double seconds = Lab.DEFAULT_TIMEOUT.toSeconds();

    @Option(names = "--down-capability-bit", paramLabel = "BIT",
        description = "The draft's provisional capability bit (default: ${DEFAULT-VALUE}).")
    int downCapabilityBit;

    @Option(names = "--down-tlv-type", paramLabel = "TYPE",
        description = "The draft's provisional TLV type (default: ${DEFAULT-VALUE}).")
    int downTlvType = Lab.DEFAULT_DOWN_TLV_TYPE;

    @Option(names = "--source", paramLabel = "IPV4",
        description = "The head end of the LSPs: a router in the PCE's topology, or the PCC (default: its address).")
    @Nullable InetAddress source;

    @Option(names = "--destination", paramLabel = "IPV4", description = "A router that the source can reach.")
    @Nullable InetAddress destination;

    @Option(names = "--label", paramLabel = "LABEL",
        description = "A one-label SR path that the PCC can set up (default: ${DEFAULT-VALUE}).")
    int label = Lab.DEFAULT_LABEL;

    @Option(names = "--hop", paramLabel = "IPV4",
        description = "A one-hop RSVP-TE path that the PCC can set up (default: the destination).")
    @Nullable InetAddress hop;

    @Option(names = "--unreachable-label", paramLabel = "LABEL", description = "A label that the PCC cannot resolve.")
    @Nullable Integer unreachableLabel;

    @Option(names = "--unreachable-hop", paramLabel = "IPV4", description = "A hop that the PCC cannot resolve.")
    @Nullable InetAddress unreachableHop;

    @Option(names = "--binding-label", paramLabel = "LABEL",
        description = "A free binding label of the PCC. The tester puts it in use, then asks for it again.")
    @Nullable Integer bindingLabel;

    @Option(names = "--sbfd-exhausted", description = "The PCC wants S-BFD on each new LSP and has no room for it.")
    boolean sbfdExhausted;

    @Option(names = "--pcc-requests", description = "The PCC requests an SR path after each synchronisation.")
    boolean pccRequests;

    @Option(names = "--pce-initiates", description = "The PCE creates an LSP on the tester after each synchronisation.")
    boolean pceInitiates;

    Lab resolve(CommandLine command) {
        try {
            final var lab = new Lab().timeout(Duration.ofMillis(Math.round(seconds * 1000)))
                .downCodePoints(downCapabilityBit, downTlvType).label(label).sbfdExhausted(sbfdExhausted)
                .pccRequests(pccRequests).pceInitiates(pceInitiates);
            ipv4("--source", source).ifPresent(lab::source);
            ipv4("--destination", destination).ifPresent(lab::destination);
            ipv4("--hop", hop).ifPresent(lab::hop);
            ipv4("--unreachable-hop", unreachableHop).ifPresent(lab::unreachableHop);
            Optional.ofNullable(unreachableLabel).ifPresent(lab::unreachableLabel);
            Optional.ofNullable(bindingLabel).ifPresent(lab::bindingLabel);
            return lab;
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command, e.getMessage(), e);
        }
    }

    private static Optional<Inet4Address> ipv4(String option, @Nullable InetAddress address) {
        if (address == null) {
            return Optional.empty();
        }
        if (address instanceof Inet4Address ipv4) {
            return Optional.of(ipv4);
        }
        throw new IllegalArgumentException(option + " must be an IPv4 address");
    }
}
