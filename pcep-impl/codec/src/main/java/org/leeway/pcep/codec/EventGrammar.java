package org.leeway.pcep.codec;

import java.util.List;
import java.util.function.Predicate;
import org.leeway.pcep.api.message.ErrorGroup;
import org.leeway.pcep.api.message.NotificationGroup;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.object.ErrorObject;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;

/** The grammar of PCNtf and PCErr (RFC 5440 sections 6.6 and 6.7, RFC 8231 section 6.3). */
final class EventGrammar {
    private EventGrammar() {
    }

    static Decoded pcNtf(final Body body) throws Violation {
        final var whole = new Entry(body, body.objects());
        if (!whole.violations().isEmpty()) {
            return Decoded.of(Entries.fault(PcNtf.TYPE, List.of(whole), List.of()));
        }
        return Decoded.of(new PcNtf(split(body, NotificationObject.class, RpObject.class::isInstance).stream()
            .map(entry -> new NotificationGroup(entry.takeAll(RpObject.class), entry.takeAll(NotificationObject.class),
                entry.unplaced()))
            .toList()));
    }

    static Decoded pcErr(final Body body) throws Violation {
        final Predicate<PcepObject> isRequest = object -> object instanceof RpObject || object instanceof SrpObject;
        return Decoded.of(new PcErr(split(body, ErrorObject.class, isRequest).stream()
            .map(entry -> new ErrorGroup(entry.takeAll(RpObject.class), entry.takeAll(SrpObject.class),
                entry.takeAll(ErrorObject.class), entry.unplaced()))
            .toList()));
    }

    /**
     * Groups events with their requests. The RFCs put the requests first. FRRouting puts them last, which shows in a
     * message that starts with an event and ends with a request.
     */
    private static List<Entry> split(final Body body, final Class<? extends PcepObject> kind,
            final Predicate<PcepObject> isRequest) throws Violation {
        final var objects = body.objects();
        final Predicate<PcepObject> isEvent = kind::isInstance;
        if (objects.stream().noneMatch(isEvent)) {
            throw Violation.fatal("The message has no valid error or notification object");
        }
        final var order = objects.stream().filter(isEvent.or(isRequest)).toList();
        final boolean endsWithRequest = isRequest.test(order.get(order.size() - 1));
        final var runs = endsWithRequest && isEvent.test(order.get(0)) ? Entries.split(objects, isEvent, isRequest)
            : Entries.split(objects, isRequest, isEvent);
        final int last = runs.size() - 1;
        if (runs.get(last).stream().noneMatch(isEvent)) {
            // Requests on both sides of the last events.
            final int length = runs.remove(last).size() + runs.get(last - 1).size();
            runs.set(last - 1, objects.subList(objects.size() - length, objects.size()));
        }
        return runs.stream().map(run -> new Entry(body, run)).toList();
    }
}
