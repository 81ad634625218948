package org.leeway.pcep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.testkit.Prerequisites;

/** Keeps the table of normative statements true to the cases and tests that exist. */
class ConformanceDocumentTest {
    private static final Pattern CASE = Pattern.compile("`(\\*|pc[ce])\\.([a-z0-9.*-]+)`");
    private static final Pattern METHOD = Pattern.compile("`([A-Z]\\w+(?:Test|IT))\\.(\\w+)`");

    private final String document;

    ConformanceDocumentTest() throws IOException {
        document = Files.readString(Prerequisites.repository().resolve("docs/conformance.md"));
    }

    @Test
    void everyCitedCaseExists() {
        assertThat(citedCases()).isNotEmpty()
            .allMatch(glob -> Run.CATALOGUE.cases().stream().anyMatch(testCase -> testCase.matches(glob)));
    }

    @Test
    void everyCaseIsCited() {
        final var cited = citedCases();
        assertThat(Run.CATALOGUE.cases().stream().filter(testCase -> cited.stream().noneMatch(testCase::matches))
            .map(Case::id)).isEmpty();
    }

    @Test
    void everyCitedMethodExists() throws IOException {
        final var declared = new HashSet<String>();
        for (var module : List.of("pcep-api", "pcep-impl", "it")) {
            try (var files = Files.walk(Prerequisites.repository().resolve(module))) {
                for (var file : files.filter(path -> path.toString().matches(".*(Test|IT)\\.java")).toList()) {
                    final var className = file.getFileName().toString().replace(".java", "");
                    Pattern.compile("(?:void|<DynamicTest>) (\\w+)\\(").matcher(Files.readString(file)).results()
                        .forEach(method -> declared.add("`" + className + "." + method.group(1) + "`"));
                }
            }
        }
        assertThat(METHOD.matcher(document).results().map(MatchResult::group)).isNotEmpty()
            .allMatch(declared::contains);
    }

    @Test
    void everyStatementEndsWithItsTest() {
        assertThat(document.lines().filter(line -> line.matches("\\| \\d.*"))).isNotEmpty()
            .map(row -> row.substring(row.lastIndexOf(" | ")))
            .allMatch(cell -> CASE.matcher(cell).find() || METHOD.matcher(cell).find());
    }

    /** A star for the role stands for a case in each. */
    private List<String> citedCases() {
        return CASE.matcher(document).results()
            .flatMap(match -> (match.group(1).equals("*") ? Stream.of("pce", "pcc") : Stream.of(match.group(1)))
                .map(role -> role + "." + match.group(2)))
            .toList();
    }
}
