package org.leeway.pcep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Inet4Address;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.pcep.pcc.Addresses;

/** The results of the built-in cases against one peer. */
record Run(List<Result> results) {
    /** Long enough for a loaded machine. No test waits it out. */
    static final Duration PATIENCE = Duration.ofSeconds(20);
    static final Catalogue CATALOGUE = Catalogue.builtIn();

    static Run of(Peer peer, Lab lab, String glob) throws IOException, InterruptedException {
        final var results = new ArrayList<Result>();
        new Tester(CATALOGUE, peer, lab.timeout(PATIENCE)).run(
            CATALOGUE.cases(peer.role()).stream().filter(testCase -> testCase.matches(glob)).toList(), results::add);
        return new Run(results);
    }

    static Inet4Address address(String text) {
        return (Inet4Address) Addresses.parse(text);
    }

    List<String> ids(Verdict verdict) {
        return with(verdict).map(result -> result.testCase().id()).toList();
    }

    /** Asserts that exactly the cases named by the globs failed, apart from variants that did not apply. */
    void assertFailures(String... globs) {
        final var applicable = results.stream().filter(result -> result.verdict() != Verdict.NOT_APPLICABLE)
            .map(Result::testCase).toList();
        assertThat(globs).allMatch(glob -> applicable.stream().anyMatch(testCase -> testCase.matches(glob)));
        assertThat(ids(Verdict.FAIL)).as(() -> describe(with(Verdict.FAIL))).containsExactlyElementsOf(applicable
            .stream().filter(testCase -> Stream.of(globs).anyMatch(testCase::matches)).map(Case::id).toList());
    }

    /** Asserts that a case did not apply only for one of these reasons. */
    void assertNotApplicableOnlyBecause(String... reasons) {
        assertThat(describe(with(Verdict.NOT_APPLICABLE).filter(result -> !List.of(reasons).contains(result.reason()))))
            .isEmpty();
    }

    private Stream<Result> with(Verdict verdict) {
        return results.stream().filter(result -> result.verdict() == verdict);
    }

    private static String describe(Stream<Result> some) {
        return some.flatMap(result -> TextReport.describe(result, true).stream()).collect(Collectors.joining("\n"));
    }
}
