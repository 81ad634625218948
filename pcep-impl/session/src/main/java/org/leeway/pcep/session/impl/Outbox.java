package org.leeway.pcep.session.impl;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;

/** Encoded messages on their way out, gathered into batches of whole messages. Not thread-safe. */
final class Outbox {
    /** A batch fits one TLS record, unless a single message is larger. */
    private static final int BATCH_BYTES = 16_384;

    private final Deque<ByteArrayOutputStream> batches = new ArrayDeque<>(1);
    private long bytes;

    void add(byte[] message) {
        var last = batches.peekLast();
        if (last == null || last.size() + message.length > BATCH_BYTES) {
            last = new ByteArrayOutputStream(batches.isEmpty() ? message.length : BATCH_BYTES);
            batches.add(last);
        }
        last.writeBytes(message);
        bytes += message.length;
    }

    /** Removes the oldest batch, or returns no bytes. */
    byte[] take() {
        var batch = batches.isEmpty() ? new byte[0] : batches.remove().toByteArray();
        bytes -= batch.length;
        return batch;
    }

    long bytes() {
        return bytes;
    }

    void clear() {
        batches.clear();
        bytes = 0;
    }
}
