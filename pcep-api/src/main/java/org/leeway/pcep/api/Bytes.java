package org.leeway.pcep.api;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable run of opaque bytes that compares by value. */
public final class Bytes {
    public static final Bytes EMPTY = new Bytes(new byte[0]);

    private final byte[] content;

    private Bytes(final byte[] content) {
        this.content = content;
    }

    public static Bytes of(final byte[] content) {
        return new Bytes(content.clone());
    }

    /** Parses pairs of hexadecimal digits. */
    public static Bytes ofHex(final String digits) {
        return new Bytes(HexFormat.of().parseHex(digits));
    }

    public int length() {
        return content.length;
    }

    public byte[] toArray() {
        return content.clone();
    }

    /** Returns a read-only view in network byte order. */
    public ByteBuffer asBuffer() {
        return ByteBuffer.wrap(content).asReadOnlyBuffer();
    }

    @Override
    public boolean equals(final @Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(content, bytes.content);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(content);
    }

    /** Returns the bytes in hexadecimal. */
    @Override
    public String toString() {
        return HexFormat.of().formatHex(content);
    }
}
