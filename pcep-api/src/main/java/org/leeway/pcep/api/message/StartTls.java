package org.leeway.pcep.api.message;

/** Asks for the connection to be secured with TLS (RFC 8253 section 3.3). */
public record StartTls() implements Message {
    public static final int TYPE = 13;
    public static final StartTls INSTANCE = new StartTls();

    @Override
    public int type() {
        return TYPE;
    }
}
