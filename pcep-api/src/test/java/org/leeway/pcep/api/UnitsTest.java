package org.leeway.pcep.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "BITS_PER_SECOND, 10G, 10000000000, 10G",
        "BITS_PER_SECOND, 2.5 Gbit/s, 2500000000, 2.5G",
        "BITS_PER_SECOND, 1500mbps, 1500000000, 1.5G",
        "BITS_PER_SECOND, 999bps, 999, 999bps",
        "BITS_PER_SECOND, 0, 0, 0bps",
        "BITS_PER_SECOND, 9223372036854775807bps, 9223372036854775807, 9223372.036854775807T",
        "MICROSECONDS, 12ms, 12000, 12ms",
        "MICROSECONDS, .8ms, 800, 800us",
        "MICROSECONDS, 12001µs, 12001, 12.001ms",
        "MICROSECONDS, 1S, 1000000, 1s",
        "PERCENT, 0.1, 0.1, 0.1%",
        "PERCENT, 100%, 100, 100%",
        "SECONDS, 30, 30, 30s",
        "SECONDS, 5min, 300, 300s"})
    void readsWhatPeopleTypeAndWritesItBack(Units units, String typed, BigDecimal amount, String written) {
        assertThat(units.parse(typed)).isEqualByComparingTo(amount);
        assertThat(units.format(amount)).isEqualTo(written);
        assertThat(units.parse(written)).isEqualByComparingTo(amount);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"BITS_PER_SECOND|10", "BITS_PER_SECOND|10GB", "BITS_PER_SECOND|1,5G",
        "BITS_PER_SECOND|-1G", "BITS_PER_SECOND|12ms", "BITS_PER_SECOND|''", "MICROSECONDS|12", "MICROSECONDS|1e3ms",
        "PERCENT|100.1", "SECONDS|5m"})
    void refusesWhatCouldMeanSomethingElse(Units units, String typed) {
        assertThatIllegalArgumentException().isThrownBy(() -> units.parse(typed))
            .withMessageStartingWith("'" + typed + "' is not a").withMessageContaining("such as");
    }

    @Test
    void quotesBadTextAsText() {
        assertThatIllegalArgumentException().isThrownBy(() -> Units.PERCENT.parse("\033[2J"))
            .withMessageNotContaining("\033");
    }
}
