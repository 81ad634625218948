package org.leeway.pcep.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A message cut into objects and understood no further. */
record Message(int type, List<WireObject> objects) {
    /** The end of the TCP connection, which closes a session as a Close message does. */
    static final Message END_OF_STREAM = new Message(MessageType.CLOSE.code, List.of());

    /** Puts the common header (RFC 5440 section 6.1) before the objects. */
    static Octets frame(MessageType type, String objects) {
        return new Octets("20%02x%04x%s".formatted(type.code, 4 + objects.length() / 2, objects));
    }

    static Message parse(Octets frame) {
        final var objects = new ArrayList<WireObject>();
        int at = 4;
        while (at < frame.size()) {
            final int length = (int) frame.number(at + 2, 2);
            if (length < 4 || length % 4 != 0 || at + length > frame.size()) {
                throw new MalformedMessageException("the object at byte " + at + " has length " + length
                    + " in a message of " + frame.size());
            }
            objects.add(new WireObject(frame.slice(at, at + length)));
            at += length;
        }
        return new Message(frame.octet(1), objects);
    }

    boolean is(MessageType other) {
        return type == other.code;
    }

    Stream<WireObject> objects(int objectClass) {
        return objects.stream().filter(object -> object.objectClass() == objectClass);
    }

    Stream<Octets> tlvs(int objectClass, int tlvType) {
        return objects(objectClass).flatMap(object -> object.tlvs(tlvType));
    }

    /** The objects after the RRO, or all if there is none: those before it are actual values (RFC 8231 section 6.1). */
    Stream<WireObject> intended(int objectClass) {
        return objects.stream().skip(objects(WireObject.RRO).findFirst().map(objects::indexOf).orElse(0))
            .filter(object -> object.objectClass() == objectClass);
    }

    /** One message for each LSP, so that a peer is free to put several in one. */
    List<Message> perLsp() {
        if (!is(MessageType.REPORT) && !is(MessageType.UPDATE) && !is(MessageType.INITIATE)) {
            return List.of(this);
        }
        final var parts = new ArrayList<Message>();
        int start = 0;
        boolean hasLsp = false;
        for (int i = 0; i < objects.size(); i++) {
            final int objectClass = objects.get(i).objectClass();
            if (objectClass == WireObject.SRP || objectClass == WireObject.LSP) {
                if (hasLsp) {
                    parts.add(new Message(type, objects.subList(start, i)));
                    start = i;
                }
                hasLsp = objectClass == WireObject.LSP;
            }
        }
        parts.add(new Message(type, objects.subList(start, objects.size())));
        return parts;
    }

    /** The type, with the errors of a PCErr. */
    String summary() {
        return equals(END_OF_STREAM) ? "the end of the connection" : MessageType.label(type) + objects(WireObject.ERROR)
            .map(error -> " " + error.number(2, 1) + "/" + error.number(3, 1)).collect(Collectors.joining());
    }
}
