package org.leeway.pcep.conformance;

import java.util.ArrayList;
import java.util.List;

/** Results as text for a terminal. */
public final class TextReport {
    private static final String INDENT = "      ";

    private TextReport() {
    }

    /** The id, the citation, the statement and any reading of one case. */
    public static List<String> describe(Case testCase) {
        final var requirement = testCase.requirement();
        final var lines = new ArrayList<String>();
        lines.add(testCase.id() + " (" + requirement.citation() + ")");
        lines.add(INDENT + requirement.title());
        requirement.reading().ifPresent(reading -> lines.add(INDENT + "Our reading: " + reading));
        return lines;
    }

    /** One result, with the messages sent ({@code >}) and received ({@code <}) if {@code bytes} is set. */
    public static List<String> describe(Result result, boolean bytes) {
        final var lines = new ArrayList<>(describe(result.testCase()));
        lines.set(0, switch (result.verdict()) {
            case PASS -> "pass  ";
            case FAIL -> "FAIL  ";
            case NOT_APPLICABLE -> "n/a   ";
        } + lines.get(0));
        if (result.verdict() != Verdict.PASS) {
            lines.add(INDENT + (result.verdict() == Verdict.FAIL ? "Failed: " : "Not applicable: ") + result.reason());
        }
        if (bytes) {
            result.transcript().forEach(line -> lines.add(INDENT + line));
        }
        return lines;
    }

    /** The failed cases, then the counts; {@code notRun} is how many cases an interrupted run left out. */
    public static List<String> summary(List<Result> results, int notRun) {
        final var failed = results.stream().filter(result -> result.verdict() == Verdict.FAIL).map(Result::testCase)
            .toList();
        final var lines = new ArrayList<String>();
        failed.forEach(testCase -> lines.add("FAIL  " + describe(testCase).get(0)));
        final long doubtful = failed.stream().filter(testCase -> !testCase.requirement().beyondDoubt()).count();
        lines.add(count(results, Verdict.PASS) + " passed, " + failed.size() + " failed"
            + (doubtful == 0 ? "" : " (" + doubtful + " not on a plain MUST)") + ", "
            + count(results, Verdict.NOT_APPLICABLE) + " not applicable"
            + (notRun == 0 ? "" : ", " + notRun + " not run"));
        return lines;
    }

    static long count(List<Result> results, Verdict verdict) {
        return results.stream().filter(result -> result.verdict() == verdict).count();
    }
}
