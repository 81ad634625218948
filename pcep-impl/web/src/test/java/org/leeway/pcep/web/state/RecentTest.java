package org.leeway.pcep.web.state;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecentTest {
    private long millis;

    private final Recent<String> recent = new Recent<>(new Ticker() {
        @Override
        public long read() {
            return TimeUnit.MILLISECONDS.toNanos(millis);
        }
    });

    @ParameterizedTest
    @CsvSource({"1, 500", "1000, 4000"})
    void restsLongerAfterSlowWork(final long work, final long rest) {
        recent.get("question", () -> {
            millis += work;
            return "old";
        });
        millis += rest - 1;
        assertThat(recent.get("question", () -> "new")).isEqualTo("old");
        assertThat(recent.get("another", () -> "new")).isEqualTo("new");
        millis++;
        assertThat(recent.get("question", () -> "new")).isEqualTo("new");
    }
}
