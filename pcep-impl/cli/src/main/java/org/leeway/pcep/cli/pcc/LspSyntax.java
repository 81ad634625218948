package org.leeway.pcep.cli.pcc;

import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.Units;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.Iro;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.Xro;
import org.leeway.pcep.api.route.EroSubobject;
import org.leeway.pcep.api.route.ExcludedPrefix;
import org.leeway.pcep.api.route.ExcludedSrlg;
import org.leeway.pcep.api.route.ExclusionAttribute;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.route.XroSubobject;
import org.leeway.pcep.api.tlv.DisjointnessConfigurationTlv;
import org.leeway.pcep.api.tlv.Diversity;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.emulator.Hop;

/** Reads a configured LSP from words such as {@code video 192.0.2.4 bandwidth=2G optional:delay=12ms}. */
final class LspSyntax {
    static final List<String> HELP = List.of(
        "An LSP is dynamic and delegated unless it has a path or says 'request'. Its settings:",
        "  path=HOP,...  request  delegate  type=sr-mpls|rsvp-te  color=N  binding=LABEL|dynamic",
        "Its constraints, each required unless written as in optional:delay=12ms:",
        "  bandwidth=10G  delay=12ms  delay-variation=500us  loss=0.1%  te-metric=N  igp-metric=N  hop-count=N  msd=N",
        "  affinity=EXCLUDE-ANY,INCLUDE-ANY,INCLUDE-ALL (as 0x1,0x0,0x0)  exclude=ADDRESS|SRLG,...",
        "  include=ADDRESS,...  disjoint=GROUP[,node][,srlg]");

    private static final String OPTIONAL = "optional:";
    private static final long MAX_UINT32 = 0xFFFF_FFFFL;
    private static final int MAX_GROUP = 0xFFFE;

    /** The source of an operator's groups, the same on every router so that they can share one. */
    private static final InetAddress GROUP_SOURCE = Addresses.parse("0.0.0.0");

    private LspSyntax() {
    }

    static LocalLsp parse(List<String> words) {
        if (words.size() < 2) {
            throw new IllegalArgumentException("an LSP needs a name and a destination");
        }
        var settings = new LinkedHashMap<String, String>();
        for (var word : words.subList(2, words.size())) {
            var parts = word.split("=", 2);
            if (settings.put(parts[0], parts.length == 2 ? parts[1] : "") != null) {
                throw new IllegalArgumentException(Printable.of(parts[0]) + " is given twice");
            }
        }
        var lsp = base(words.get(0), Addresses.parse(words.get(1)), settings);
        for (var setting : settings.entrySet()) {
            lsp = apply(lsp, setting.getKey(), setting.getValue());
        }
        return lsp;
    }

    private static LocalLsp base(String name, InetAddress destination, Map<String, String> settings) {
        var path = settings.get("path");
        if (path == null) {
            return settings.containsKey("request") ? LocalLsp.requested(name, destination)
                : LocalLsp.dynamic(name, destination);
        }
        if (settings.containsKey("request")) {
            throw new IllegalArgumentException("an LSP that has a path does not request one");
        }
        return LocalLsp.explicit(name, destination, Ero.of(Words.items(path).map(LspSyntax::hop).toList()));
    }

    private static LocalLsp apply(LocalLsp lsp, String key, String value) {
        if (("request".equals(key) || "delegate".equals(key)) && !value.isEmpty()) {
            throw new IllegalArgumentException(key + " takes no value");
        }
        return switch (key) {
            case "path", "request" -> lsp;
            case "delegate" -> lsp.withDelegate(true);
            case "type" -> lsp.withSetupType(Words.setupType(value));
            case "color" -> lsp.withColor(Words.number(value, MAX_UINT32));
            case "binding" -> lsp.withBinding(
                "dynamic".equals(value) ? Binding.DYNAMIC : new Binding.Specified(Words.label(value)));
            default -> constrain(lsp, key, value);
        };
    }

    private static LocalLsp constrain(LocalLsp lsp, String key, String value) {
        boolean optional = key.startsWith(OPTIONAL);
        var kind = ConstraintKind.ofYangName(optional ? key.substring(OPTIONAL.length()) : key)
            .orElseThrow(() -> Words.bad(key, "a setting or a constraint of an LSP"));
        if (lsp.constraints().stream().anyMatch(other -> ConstraintKinds.of(other).equals(Optional.of(kind)))) {
            throw new IllegalArgumentException(kind.yangName() + " is given twice");
        }
        var object = constraint(kind, value, optional);
        return optional ? lsp.withOptional(object) : lsp.withRequired(object);
    }

    private static PcepObject constraint(ConstraintKind kind, String value, boolean optional) {
        return switch (kind) {
            case BANDWIDTH -> BandwidthObject.requested(Units.BITS_PER_SECOND.parse(value).floatValue() / Byte.SIZE);
            case DELAY, DELAY_VARIATION -> bound(kind, Units.MICROSECONDS.parse(value).doubleValue());
            case LOSS -> bound(kind, Units.PERCENT.parse(value).doubleValue());
            case AFFINITY -> affinity(value);
            case EXCLUDE -> Xro.of(Words.items(value).map(LspSyntax::exclusion).toList());
            case INCLUDE -> Iro.of(Words.items(value).map(Addresses::parse).map(PrefixHop::looseTo).toList());
            case DISJOINT -> disjoint(value, optional);
            default -> bound(kind, Words.number(value, MAX_UINT32));
        };
    }

    private static PcepObject bound(ConstraintKind kind, double max) {
        return MetricObject.atMost(ConstraintKinds.metric(kind).orElseThrow(), (float) max);
    }

    private static PcepObject affinity(String value) {
        var masks = Words.items(value).map(Words::mask).toList();
        if (masks.size() != 3) {
            throw Words.bad(value, "three masks: exclude-any, include-any and include-all");
        }
        return LspaObject.of(masks.get(0), masks.get(1), masks.get(2));
    }

    private static PcepObject disjoint(String value, boolean optional) {
        var items = Words.items(value).toList();
        var kinds = items.subList(1, items.size());
        if (!List.of("node", "srlg").containsAll(kinds) || Words.number(items.get(0), MAX_GROUP) == 0) {
            throw Words.bad(value, "a group from 1, then node, srlg or both");
        }
        return AssociationObject.disjoint(Integer.parseInt(items.get(0)), GROUP_SOURCE,
            new DisjointnessConfigurationTlv(new Diversity(true, kinds.contains("node"), kinds.contains("srlg")), false,
                !optional));
    }

    private static XroSubobject exclusion(String item) {
        return item.matches("\\d+") ? new ExcludedSrlg(false, Words.number(item, MAX_UINT32))
            : ExcludedPrefix.of(Addresses.parse(item), ExclusionAttribute.NODE);
    }

    private static EroSubobject hop(String item) {
        var hop = Hop.parse(item);
        if (hop instanceof Hop.Address address) {
            return PrefixHop.strict(address.address());
        }
        int label = Words.label(item);
        if (label < Binding.Specified.MIN_LABEL) {
            throw new IllegalArgumentException("label " + label + " is reserved");
        }
        return SrHop.ofLabel(label);
    }
}
