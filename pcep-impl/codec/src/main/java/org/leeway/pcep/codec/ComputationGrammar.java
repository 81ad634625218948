package org.leeway.pcep.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.ComputedPath;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.Reply;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.message.SvecGroup;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.NoPathObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.object.SvecObject;

/** The grammar of PCReq and PCRep (RFC 5440 sections 6.4 and 6.5, RFC 5541 section 3.2). */
final class ComputationGrammar {
    /** The classes that cannot belong to an SVEC object, and so show that a request or reply has begun. */
    private static final Set<Integer> ENTRY_CLASSES =
        Set.of(RpObject.CLASS, EndPointsObject.CLASS, NoPathObject.CLASS, Ero.CLASS);

    private ComputationGrammar() {
    }

    static Decoded pcReq(final Body body) {
        return parse(PcReq.TYPE, body, ComputationGrammar::request, PcReq::new);
    }

    static Decoded pcRep(final Body body) {
        return parse(PcRep.TYPE, body, ComputationGrammar::reply, PcRep::new);
    }

    private static <T> Decoded parse(final int messageType, final Body body, final Function<Entry, @Nullable T> parser,
            final BiFunction<List<SvecGroup>, List<T>, Message> constructor) {
        final var objects = body.objects();
        final var head = new Entry(body, objects.stream().takeWhile(object -> !beginsEntry(object)).toList());
        if (!head.violations().isEmpty()) {
            return Decoded.of(Entries.fault(messageType, List.of(head), objects));
        }
        final var svecs = new ArrayList<SvecGroup>();
        for (var run : Entries.split(head.all(), SvecObject.class::isInstance, SvecObject.class::isInstance)) {
            final var entry = new Entry(body, run);
            final var svec = entry.take(SvecObject.class);
            if (svec != null) {
                svecs.add(new SvecGroup(svec, entry.unplaced()));
            }
        }
        final var runs = Entries.split(objects.subList(svecs.isEmpty() ? 0 : head.all().size(), objects.size()),
            object -> object.objectClass() == RpObject.CLASS, ComputationGrammar::beginsEntry);
        return Entries.assemble(messageType, body, runs, parser, entries -> constructor.apply(svecs, entries));
    }

    private static boolean beginsEntry(final PcepObject object) {
        return ENTRY_CLASSES.contains(object.objectClass());
    }

    private static @Nullable Request request(final Entry entry) {
        final var rp = entry.require(RpObject.class, RpObject.CLASS, PcepError.RP_MISSING);
        final var endPoints = entry.require(EndPointsObject.class, EndPointsObject.CLASS, PcepError.END_POINTS_MISSING);
        if (rp == null || endPoints == null) {
            return null;
        }
        // Only the first END-POINTS object counts (RFC 5440 section 7.6).
        entry.takeAll(EndPointsObject.class);
        final boolean reserves = entry.unplaced().stream()
            .anyMatch(object -> object instanceof BandwidthObject bandwidth && bandwidth.bytesPerSecond() > 0);
        // RFC 5440 section 7.4.2.
        final var rro = rp.reoptimization() && reserves ? entry.require(Rro.class, Rro.CLASS, PcepError.RRO_MISSING)
            : entry.take(Rro.class);
        return new Request(rp, endPoints, entry.take(LspObject.class), entry.takeAll(AssociationObject.class), rro,
            entry.unplaced());
    }

    private static @Nullable Reply reply(final Entry entry) {
        final var rp = entry.require(RpObject.class, RpObject.CLASS, PcepError.RP_MISSING);
        if (rp == null) {
            return null;
        }
        final var lsp = entry.take(LspObject.class);
        final var noPath = entry.take(NoPathObject.class);
        final var associations = entry.takeAll(AssociationObject.class);
        final var paths = new ArrayList<ComputedPath>();
        List<PcepObject> attributes = List.of();
        for (var run : Entries.split(entry.unplaced(), Ero.class::isInstance, object -> true)) {
            if (!run.isEmpty() && run.get(0) instanceof Ero ero) {
                paths.add(new ComputedPath(ero, run.subList(1, run.size())));
            } else {
                attributes = run;
            }
        }
        return new Reply(rp, lsp, noPath, associations, attributes, paths);
    }
}
