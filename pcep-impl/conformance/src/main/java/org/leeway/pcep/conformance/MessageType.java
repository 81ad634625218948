package org.leeway.pcep.conformance;

import java.util.Optional;
import java.util.stream.Stream;

/** The message types that cases name (RFC 5440 section 9.1, RFC 8231 section 8.1, RFC 8281 section 8.1). */
enum MessageType {
    OPEN(1, "Open"),
    KEEPALIVE(2, "Keepalive"),
    REQUEST(3, "PCReq"),
    REPLY(4, "PCRep"),
    NOTIFICATION(5, "PCNtf"),
    ERROR(6, "PCErr"),
    CLOSE(7, "Close"),
    REPORT(10, "PCRpt"),
    UPDATE(11, "PCUpd"),
    INITIATE(12, "PCInitiate");

    final int code;
    private final String label;

    MessageType(int code, String label) {
        this.code = code;
        this.label = label;
    }

    static Optional<MessageType> named(String label) {
        return Stream.of(values()).filter(type -> type.label.equals(label)).findFirst();
    }

    static String label(int code) {
        return Stream.of(values()).filter(type -> type.code == code).findFirst().map(type -> type.label)
            .orElse("type " + code);
    }
}
