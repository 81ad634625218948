package org.leeway.pcep.api.message;

/** Acknowledges an Open message and keeps a session alive (RFC 5440 section 6.3). */
public record Keepalive() implements Message {
    public static final int TYPE = 2;
    public static final Keepalive INSTANCE = new Keepalive();

    @Override
    public int type() {
        return TYPE;
    }
}
