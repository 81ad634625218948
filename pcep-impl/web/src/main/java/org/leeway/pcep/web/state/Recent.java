package org.leeway.pcep.web.state;

import com.google.common.base.Ticker;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.time.Duration;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Answers that are reused for a moment. One that was slow to work out is reused for longer, so that a question takes
 * at most a fifth of a core however many ask it, and however many LSPs there are.
 */
public final class Recent<V> {
    private static final int MAX_ANSWERS = 64;
    private static final int REST_PER_WORK = 4;
    private static final long MIN_REST_NANOS = Duration.ofMillis(500).toNanos();

    private final LoadingCache<Object, Answer> answers =
        CacheBuilder.newBuilder().maximumSize(MAX_ANSWERS).build(CacheLoader.from(() -> new Answer()));
    private final Ticker ticker;

    public Recent(final Ticker ticker) {
        this.ticker = ticker;
    }

    /** Returns the answer to a question. Those who ask while it is being worked out wait, and share it. */
    public V get(final Object question, final Supplier<V> work) {
        return answers.getUnchecked(question).get(work);
    }

    public void forget() {
        answers.invalidateAll();
    }

    private final class Answer {
        private @Nullable V value;
        private long expires;

        synchronized V get(final Supplier<V> work) {
            final long start = ticker.read();
            var known = value;
            if (known == null || start - expires >= 0) {
                known = work.get();
                value = known;
                final long end = ticker.read();
                expires = end + Math.max(MIN_REST_NANOS, REST_PER_WORK * (end - start));
            }
            return known;
        }
    }
}
