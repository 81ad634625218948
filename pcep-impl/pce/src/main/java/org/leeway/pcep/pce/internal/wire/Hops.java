package org.leeway.pcep.pce.internal.wire;

import io.netty.util.NetUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.route.EroSubobject;
import org.leeway.pcep.api.route.Nai;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.route.RecordedAddress;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.route.UnnumberedHop;
import org.leeway.pcep.pce.request.ExplicitHop;

/** Explicit routes in their three forms: subobjects, segments and text. */
public final class Hops {
    private Hops() {
    }

    /** Returns the ERO that signals a computed route. Labels go without an NAI, which every router takes. */
    public static Ero of(final Route route) {
        return Ero.of(route.segments().stream().<EroSubobject>map(segment -> segment instanceof Segment.Hop hop
            ? PrefixHop.strict(hop.address()) : SrHop.ofLabel(((Segment.Sid) segment).label())).toList());
    }

    public static Ero of(final List<ExplicitHop> hops) {
        return Ero.of(hops.stream().<EroSubobject>map(hop -> hop instanceof ExplicitHop.Label label
            ? SrHop.ofLabel(label.value()) : PrefixHop.strict(((ExplicitHop.Address) hop).value())).toList());
    }

    /** Returns the path of a report. A router that computed it may only record it, and leave the ERO empty. */
    public static Ero of(final Report report) {
        final var rro = report.rro();
        return report.ero().isEmpty() && rro != null && report.lsp().operational() != OperationalStatus.DOWN ? of(rro)
            : report.ero();
    }

    public static Ero of(final Rro rro) {
        final var hops = new ArrayList<EroSubobject>();
        for (var recorded : rro.subobjects()) {
            if (recorded instanceof SrHop hop) {
                hops.add(hop);
            } else if (recorded instanceof RecordedAddress hop) {
                hops.add(PrefixHop.strict(hop.address()));
            }
        }
        return Ero.of(hops);
    }

    /** Returns the segments of an ERO, or none at all if one of its hops is of a kind that no topology explains. */
    public static List<Segment> segments(final Ero ero) {
        final var segments = new ArrayList<Segment>(ero.subobjects().size());
        for (var hop : ero.subobjects()) {
            final var segment = segment(hop);
            if (segment == null) {
                return List.of();
            }
            segments.add(segment);
        }
        return segments;
    }

    /** Returns the hops with a space between them: a label, an address, or a question mark. */
    public static String text(final Ero ero) {
        final var text = new StringJoiner(" ");
        for (var hop : ero.subobjects()) {
            final var segment = segment(hop);
            if (segment instanceof Segment.Sid sid) {
                text.add(Integer.toString(sid.label()));
            } else {
                text.add(segment instanceof Segment.Hop next ? NetUtil.toAddressString(next.address()) : "?");
            }
        }
        return text.toString();
    }

    /** Tells whether two EROs name the same hops, whatever their flags and NAIs. */
    public static boolean same(final Ero one, final Ero other) {
        return one.subobjects().equals(other.subobjects()) || text(one).equals(text(other));
    }

    private static @Nullable Segment segment(final EroSubobject hop) {
        if (hop instanceof PrefixHop prefix) {
            return new Segment.Hop(prefix.address(), prefix.loose());
        }
        if (hop instanceof UnnumberedHop unnumbered) {
            return new Segment.Hop(unnumbered.routerId(), unnumbered.loose());
        }
        if (!(hop instanceof SrHop sr)) {
            return null;
        }
        if (sr.label().isPresent()) {
            return new Segment.Label(sr.label().orElseThrow());
        }
        if (sr.nai() instanceof Nai.Node node) {
            return new Segment.Hop(node.address(), true);
        }
        return sr.nai() instanceof Nai.Adjacency adjacency ? new Segment.Hop(adjacency.remote(), false) : null;
    }
}
