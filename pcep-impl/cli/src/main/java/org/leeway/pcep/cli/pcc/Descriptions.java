package org.leeway.pcep.cli.pcc;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.route.EroSubobject;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.route.SidKind;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.route.UnnumberedHop;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.Lsp;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Negotiation;

/** LSPs and capabilities as lines for people. A PCE's text is escaped. */
final class Descriptions {
    private static final String ROW = "%-14s %-18s %-18s %s";

    private Descriptions() {
    }

    /** Returns an LSP's state, such as {@code up, delegated, path 16001,16004, delay=12ms (ignored)}. */
    static String state(Lsp lsp) {
        var parts = new StringJoiner(", ");
        var heldFor = lsp.forwarding().heldFor();
        if (heldFor.isEmpty()) {
            parts.add(lsp.up() ? "up" : "down");
        } else {
            parts.add(heldFor.stream().sorted().map(Words::of).collect(Collectors.joining(" ", "held down (", ")")));
        }
        if (lsp.delegated() || lsp.orphan()) {
            parts.add(lsp.orphan() ? "orphan" : "delegated");
        }
        var path = lsp.agreed().path();
        parts.add(path.isEmpty() ? "no path"
            : "path " + path.subobjects().stream().map(Descriptions::hop).collect(Collectors.joining(",")));
        lsp.forwarding().bindingLabel().ifPresent(label -> parts.add("binding " + label));
        lsp.agreed().color().ifPresent(color -> parts.add("color " + color));
        lsp.constraints().forEach(object -> ConstraintKinds.of(object).ifPresent(kind ->
            parts.add(kind.yangName() + value(kind, object) + strictness(lsp, kind, object))));
        return parts.toString();
    }

    static String line(Lsp lsp) {
        return "%d %s to %s, %s%s: %s".formatted(lsp.plspId(), Printable.of(lsp.name()),
            Addresses.text(lsp.destination()), Words.of(lsp.setupType()), lsp.initiated() ? ", from the PCE" : "",
            state(lsp));
    }

    /** Returns a table of what was advertised and, while a session is up, received and negotiated. */
    static List<String> capabilities(Capabilities advertised, Optional<Negotiation> negotiation) {
        var rows = new LinkedHashMap<String, Function<Capabilities, String>>();
        rows.put("stateful", offer -> yes(offer.stateful()));
        rows.put("update", offer -> yes(offer.update()));
        rows.put("instantiation", offer -> yes(offer.instantiation()));
        rows.put("relax", offer -> yes(offer.relax()));
        rows.put("down", offer -> yes(offer.downCapable()));
        rows.put("setup types", Descriptions::setupTypes);
        rows.put("MSD", offer -> offer.msd().isPresent() ? Integer.toString(offer.msd().orElseThrow()) : "unlimited");
        rows.put("disjoint", offer -> yes(offer.associationTypes().contains(AssociationObject.DISJOINT)));
        rows.put("SR Policy", offer -> yes(offer.srPolicy()));
        return Stream.concat(Stream.of(ROW.formatted("", "advertised", "received", "negotiated")),
            rows.entrySet().stream().map(row -> ROW.formatted(row.getKey(), row.getValue().apply(advertised),
                negotiation.map(Negotiation::received).map(row.getValue()).orElse("-"),
                negotiation.map(Negotiation::negotiated).map(row.getValue()).orElse("-")))).toList();
    }

    static String summary(Capabilities negotiated) {
        return "relax " + yes(negotiated.relax()) + ", down " + yes(negotiated.downCapable()) + ", "
            + setupTypes(negotiated);
    }

    private static String setupTypes(Capabilities offer) {
        return offer.pathSetupTypes().stream().map(Words::of).sorted().collect(Collectors.joining(","));
    }

    private static String yes(boolean value) {
        return value ? "yes" : "no";
    }

    private static String hop(EroSubobject hop) {
        if (hop instanceof SrHop segment && segment.sidKind() != SidKind.ABSENT) {
            return segment.sidKind() == SidKind.INDEX ? "index:" + segment.sid()
                : Integer.toString(segment.label().orElseThrow());
        }
        if (hop instanceof UnnumberedHop link) {
            return Addresses.text(link.routerId()) + "%" + link.interfaceId();
        }
        return hop instanceof PrefixHop prefix ? Addresses.text(prefix.address()) : hop.toString();
    }

    private static String value(ConstraintKind kind, PcepObject object) {
        if (object instanceof BandwidthObject bandwidth) {
            return "=" + decimal(bandwidth.bytesPerSecond() * Byte.SIZE / 1e6) + "M";
        }
        if (object instanceof MetricObject metric) {
            return "=" + switch (kind) {
                case DELAY, DELAY_VARIATION -> decimal(metric.value() / 1e3) + "ms";
                case LOSS -> decimal(metric.value()) + "%";
                default -> decimal(metric.value());
            };
        }
        return object instanceof AssociationObject group ? "=" + group.id() : "";
    }

    // The wire has single precision.
    private static String decimal(double value) {
        return Float.isFinite((float) value)
            ? new BigDecimal(Float.toString((float) value)).stripTrailingZeros().toPlainString()
            : Double.toString(value);
    }

    private static String strictness(Lsp lsp, ConstraintKind kind, PcepObject agreed) {
        boolean required = agreed.flags().processingRule();
        boolean overridden = lsp.configuredConstraints().stream().anyMatch(own ->
            ConstraintKinds.of(own).equals(Optional.of(kind)) && own.flags().processingRule() != required);
        if (required) {
            return overridden ? " (required; configured optional)" : "";
        }
        return (agreed.flags().ignored() ? " (ignored" : " (optional") + (overridden ? "; configured required)" : ")");
    }
}
