package org.leeway.pcep.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.object.SrpObject;

/** The grammar of PCRpt, PCUpd (RFC 8231 section 6) and PCInitiate (RFC 8281 section 5.1). */
final class StatefulGrammar {
    private StatefulGrammar() {
    }

    static Decoded pcRpt(final Body body) {
        return Entries.assemble(PcRpt.TYPE, body, split(body.objects()), StatefulGrammar::report, PcRpt::new);
    }

    static Decoded pcUpd(final Body body) {
        return Entries.assemble(PcUpd.TYPE, body, split(body.objects()), StatefulGrammar::update, PcUpd::new);
    }

    static Decoded pcInitiate(final Body body) {
        return Entries.assemble(PcInitiate.TYPE, body, split(body.objects()), StatefulGrammar::initiate,
            PcInitiate::new);
    }

    /** An entry starts at an SRP object, or at an LSP object that no SRP object is waiting for. */
    private static List<List<PcepObject>> split(final List<PcepObject> objects) {
        final var runs = new ArrayList<List<PcepObject>>(1);
        int start = 0;
        boolean begun = false;
        boolean waiting = false;
        for (int i = 0; i < objects.size(); i++) {
            final int objectClass = objects.get(i).objectClass();
            if (objectClass == SrpObject.CLASS || objectClass == LspObject.CLASS) {
                if (begun && (objectClass == SrpObject.CLASS || !waiting)) {
                    runs.add(objects.subList(start, i));
                    start = i;
                }
                waiting = objectClass == SrpObject.CLASS;
                begun = true;
            } else if (objectClass == Ero.CLASS) {
                begun = true;
            }
        }
        runs.add(objects.subList(start, objects.size()));
        return runs;
    }

    private static @Nullable Report report(final Entry entry) {
        // An SRP object may be absent, but to skip one that cannot be read would lose its request and setup type.
        final var srp = entry.has(SrpObject.CLASS) ? srp(entry) : null;
        final var lsp = lsp(entry);
        final var ero = ero(entry);
        final var associations = entry.takeAll(AssociationObject.class);
        final var actual = takeActual(entry.unplaced());
        final var rro = entry.take(Rro.class);
        return lsp == null || ero == null ? null : new Report(srp, lsp, associations, ero, actual, rro,
            entry.unplaced());
    }

    /** Actual attributes are those before the RRO. Without one, only their own form tells them from intended ones. */
    private static List<PcepObject> takeActual(final List<PcepObject> objects) {
        int rro = 0;
        while (rro < objects.size() && !(objects.get(rro) instanceof Rro)) {
            rro++;
        }
        final Predicate<PcepObject> isActual = rro < objects.size() ? StatefulGrammar::isMeasure
            : Report::isActual;
        return Entry.extract(objects.subList(0, rro), isActual, PcepObject.class);
    }

    private static boolean isMeasure(final PcepObject object) {
        return object.objectClass() == BandwidthObject.CLASS || object.objectClass() == MetricObject.CLASS;
    }

    private static @Nullable Update update(final Entry entry) {
        final var srp = srp(entry);
        final var lsp = lsp(entry);
        final var ero = ero(entry);
        return srp == null || lsp == null || ero == null ? null
            : new Update(srp, lsp, entry.takeAll(AssociationObject.class), ero, entry.unplaced());
    }

    private static @Nullable InitiateRequest initiate(final Entry entry) {
        final var srp = srp(entry);
        final var lsp = lsp(entry);
        if (srp == null || lsp == null) {
            return null;
        }
        if (srp.remove()) {
            return new InitiateRequest.Delete(srp, lsp, entry.unplaced());
        }
        if (lsp.plspId() != 0 && !entry.has(Ero.CLASS)) {
            return new InitiateRequest.Adopt(srp, lsp, entry.unplaced());
        }
        final var ero = ero(entry);
        if (lsp.plspId() == 0 && lsp.name().isEmpty()) {
            entry.reject(PcepError.SYMBOLIC_NAME_MISSING, "The LSP to create has no name");
        }
        return ero == null ? null : new InitiateRequest.Create(srp, lsp, entry.take(EndPointsObject.class), ero,
            entry.takeAll(AssociationObject.class), entry.unplaced());
    }

    private static @Nullable SrpObject srp(final Entry entry) {
        return entry.require(SrpObject.class, SrpObject.CLASS, PcepError.SRP_MISSING);
    }

    private static @Nullable LspObject lsp(final Entry entry) {
        return entry.require(LspObject.class, LspObject.CLASS, PcepError.LSP_MISSING);
    }

    private static @Nullable Ero ero(final Entry entry) {
        return entry.require(Ero.class, Ero.CLASS, PcepError.ERO_MISSING);
    }
}
