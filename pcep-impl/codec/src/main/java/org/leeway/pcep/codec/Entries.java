package org.leeway.pcep.codec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;

/** Builds a message from its entries, and faults from those that are bad. */
final class Entries {
    private Entries() {
    }

    /** Cuts objects into at least one run, before each leader that comes after an object that fills a run. */
    static List<List<PcepObject>> split(final List<PcepObject> objects, final Predicate<PcepObject> leads,
            final Predicate<PcepObject> fills) {
        final var runs = new ArrayList<List<PcepObject>>();
        int start = 0;
        boolean filled = false;
        for (int i = 0; i < objects.size(); i++) {
            if (filled && leads.test(objects.get(i))) {
                runs.add(objects.subList(start, i));
                start = i;
                filled = false;
            }
            filled |= fills.test(objects.get(i));
        }
        runs.add(objects.subList(start, objects.size()));
        return runs;
    }

    /**
     * Parses each run of objects as an entry.
     *
     * @param parser returns null only after rejecting its entry
     * @param constructor makes the message of the good entries
     */
    static <T> Decoded assemble(final int messageType, final Body body, final List<List<PcepObject>> runs,
            final Function<Entry, @Nullable T> parser, final Function<List<T>, Message> constructor) {
        final var good = new ArrayList<T>(runs.size());
        final var bad = new ArrayList<Entry>(0);
        for (var run : runs) {
            final var entry = new Entry(body, run);
            final T parsed = parser.apply(entry);
            if (parsed != null && entry.violations().isEmpty()) {
                good.add(parsed);
            } else {
                bad.add(entry);
            }
        }
        if (bad.isEmpty()) {
            return Decoded.of(constructor.apply(good));
        }
        // A PCC applies all of a message or none, and RFC 9604 section 5 asks that of a PCE for bad bindings.
        if (messageType == PcUpd.TYPE || messageType == PcInitiate.TYPE
                || bad.stream().flatMap(entry -> entry.violations().stream()).anyMatch(Violation::voidsMessage)) {
            return Decoded.of(fault(messageType, bad, body.objects()));
        }
        // Entries with the same errors share a fault, so that one message cannot provoke thousands of answers.
        final var faults = bad.stream()
            .collect(Collectors.groupingBy(entry -> errors(List.of(entry)), LinkedHashMap::new, Collectors.toList()))
            .values().stream()
            .map(alike -> fault(messageType, alike, alike.stream().flatMap(entry -> entry.all().stream()).toList()))
            .toList();
        return new Decoded(good.isEmpty() ? null : constructor.apply(good), faults);
    }

    /** Returns the fault for bad entries that refuses the requests among some objects. */
    static Fault fault(final int messageType, final List<Entry> bad, final List<PcepObject> refused) {
        return new Fault(messageType, errors(bad), ofKind(refused, RpObject.class), ofKind(refused, SrpObject.class),
            false, bad.get(0).violations().get(0).getMessage());
    }

    private static <T> List<T> ofKind(final List<PcepObject> objects, final Class<T> kind) {
        return objects.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static List<PcepError> errors(final List<Entry> entries) {
        return entries.stream().flatMap(entry -> entry.violations().stream()).map(Violation::error).distinct().toList();
    }
}
