package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.testkit.Prerequisites;
import org.xml.sax.InputSource;

/** The table of modules in docs/architecture.md is the rule, and the poms and the imports keep to it. */
class ArchitectureIT {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?org\\.leeway\\.pcep\\.(\\w+)");

    @Test
    void modulesDependAsTheArchitecturePageSays() throws IOException, XPathExpressionException {
        final var root = Prerequisites.repository();
        final var documented = new TreeMap<String, Set<String>>();
        for (var line : Files.readAllLines(root.resolve("docs/architecture.md"))) {
            if (line.startsWith("| `pcep-") || line.startsWith("| `examples/")) {
                final var cells = line.split("\\|", -1);
                documented.put(cells[1].strip().replace("`", ""),
                    CODE.matcher(cells[3]).results().map(match -> match.group(1)).collect(Collectors.toSet()));
            }
        }

        final var built = new TreeMap<String, Set<String>>();
        for (var module : select(root.resolve("pom.xml"),
                "/*/*[local-name()='modules']/*[starts-with(., 'pcep-') or starts-with(., 'examples/')]")) {
            built.put(module, select(root.resolve(module).resolve("pom.xml"), "/*/*[local-name()='dependencies']"
                + "/*[*='org.leeway.pcep' and not(*='test' or *='test-jar' or *='pcep-testkit')]"
                + "/*[local-name()='artifactId']"));
        }
        assertThat(built).isNotEmpty().isEqualTo(documented);

        // Maven also lets a module use what its dependencies depend on.
        for (var row : documented.entrySet()) {
            assertThat(row.getValue()).as("what %s may import", row.getKey())
                .containsAll(imported(root.resolve(row.getKey())));
        }
    }

    /** Returns the other modules that a module's main code imports. The packages of each are named after it. */
    private static Set<String> imported(final Path module) throws IOException {
        final var found = new HashSet<String>();
        try (var files = Files.walk(module.resolve("src/main"))) {
            for (var file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
                IMPORT.matcher(Files.readString(file)).results().forEach(match -> found.add("pcep-" + match.group(1)));
            }
        }
        found.remove("pcep-" + module.getFileName().toString().replace("pcep-", ""));
        return found;
    }

    private static Set<String> select(final Path pom, final String expression) throws XPathExpressionException {
        final var found = new HashSet<String>();
        XPathFactory.newInstance().newXPath()
            .evaluateExpression(expression, new InputSource(pom.toUri().toString()), XPathNodes.class)
            .forEach(node -> found.add(node.getTextContent()));
        return found;
    }
}
