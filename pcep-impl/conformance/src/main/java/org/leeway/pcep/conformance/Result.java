package org.leeway.pcep.conformance;

import java.time.Duration;
import java.util.List;

/**
 * The outcome of one case.
 *
 * @param testCase the case
 * @param verdict how it ended
 * @param reason why it failed or does not apply; empty if it passed
 * @param transcript the messages exchanged, one a line: direction, type and bytes in hexadecimal
 * @param duration how long it took
 */
public record Result(Case testCase, Verdict verdict, String reason, List<String> transcript, Duration duration) {
    public Result {
        transcript = List.copyOf(transcript);
    }
}
