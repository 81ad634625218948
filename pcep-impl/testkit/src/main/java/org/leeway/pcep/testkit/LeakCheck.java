package org.leeway.pcep.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.util.ResourceLeakDetector;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test class that leaves a Netty buffer unreleased, which Netty by itself would only log. */
public final class LeakCheck implements BeforeAllCallback, AfterAllCallback {
    private static final AtomicReference<@Nullable String> FIRST_LEAK = new AtomicReference<>();
    private static final long PATIENCE_MILLIS = 10_000;

    @Override
    public void beforeAll(final ExtensionContext context) {
        ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.PARANOID);
        ByteBufUtil.setLeakListener((type, records) -> FIRST_LEAK.compareAndSet(null, records));
    }

    @Override
    public void afterAll(final ExtensionContext context) throws InterruptedException {
        // Once the second collection's references are queued, all those of the first are.
        collectGarbage();
        collectGarbage();
        // Netty looks for leaks only when it starts to track another buffer.
        Unpooled.directBuffer(1).release();
        final var leak = FIRST_LEAK.getAndSet(null);
        if (leak != null) {
            fail("A buffer was never released." + leak);
        }
    }

    @SuppressFBWarnings(value = "DM_GC", justification = "A leak shows only when its buffer is collected")
    private static void collectGarbage() throws InterruptedException {
        final var queue = new ReferenceQueue<>();
        final var sentinel = new WeakReference<>(new Object(), queue);
        System.gc();
        assertEquals(sentinel, queue.remove(PATIENCE_MILLIS), "The JVM did not collect garbage");
    }
}
