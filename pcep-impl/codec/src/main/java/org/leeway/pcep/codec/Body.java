package org.leeway.pcep.codec;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** The objects of one message, in order, with a stand-in for each that could not be read (RFC 5440 section 7.2). */
final class Body {
    private final List<PcepObject> objects = new ArrayList<>();
    private Map<PcepObject, Violation> violations = Map.of();

    private Body() {
    }

    /** Reads all objects. Throws only if their boundaries cannot be trusted or the RFCs say to close. */
    static Body read(final Input in) throws Violation {
        final var body = new Body();
        final int end = in.position() + in.remaining();
        while (in.remaining() > 0) {
            if (in.remaining() < Wire.HEADER_LENGTH) {
                throw Violation.fatal("The message ends inside the header of an object");
            }
            final int objectClass = in.uint8();
            final int typeAndFlags = in.uint8();
            final int length = in.uint16();
            final int next = in.position() + length - Wire.HEADER_LENGTH;
            if (length < Wire.HEADER_LENGTH || Wire.padding(length) != 0 || next > end) {
                throw Violation.fatal("Object class " + objectClass + " has the impossible length " + length);
            }
            final var flags = ObjectFlags.of(Wire.has(typeAndFlags, ObjectWriter.PROCESSING_RULE),
                Wire.has(typeAndFlags, ObjectWriter.IGNORED));
            body.add(flags, objectClass, typeAndFlags >> ObjectWriter.TYPE_SHIFT, in, next);
            in.window(next, end);
        }
        return body;
    }

    List<PcepObject> objects() {
        return objects;
    }

    /** Returns why an object is only a stand-in, if it is one. */
    @Nullable Violation violation(final PcepObject object) {
        return violations.isEmpty() ? null : violations.get(object);
    }

    private void add(final ObjectFlags flags, final int objectClass, final int objectType, final Input in,
            final int end) throws Violation {
        final int start = in.position();
        in.window(start, end);
        try {
            final var object = ObjectReader.read(flags, objectClass, objectType, in);
            in.leave(end);
            objects.add(object);
        } catch (Violation e) {
            final var place = "Object class " + objectClass;
            // A PCErr may quote a bad object of ours, which is no fault of the peer.
            if (e.isFatal() && in.messageType() != PcErr.TYPE) {
                throw new Violation(place, e);
            }
            in.window(start, end);
            final var standIn = ObjectReader.standIn(flags, objectClass, objectType, in);
            objects.add(standIn);
            if (violations.isEmpty()) {
                violations = new IdentityHashMap<>();
            }
            violations.put(standIn, new Violation(place, e));
        }
    }
}
