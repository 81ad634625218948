package org.leeway.pcep.session;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.eclipse.jdt.annotation.Nullable;

/** A key for TCP-MD5 (RFC 2385). It never appears in text. */
public final class Md5Key {
    private static final int MAX_BYTES = 80;

    private final byte[] bytes;

    /** Makes a key of a password's UTF-8 bytes, of which there may be 1 to 80. */
    public Md5Key(String password) {
        bytes = password.getBytes(StandardCharsets.UTF_8);
        if (bytes.length == 0 || bytes.length > MAX_BYTES) {
            throw new IllegalArgumentException("a TCP-MD5 key must have 1 to 80 bytes");
        }
    }

    /** Returns the secret, for the socket. */
    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Md5Key key && MessageDigest.isEqual(bytes, key.bytes);
    }

    @Override
    public int hashCode() {
        return Md5Key.class.getName().hashCode();
    }

    @Override
    public String toString() {
        return "Md5Key[hidden]";
    }
}
