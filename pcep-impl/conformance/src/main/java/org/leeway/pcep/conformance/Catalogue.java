package org.leeway.pcep.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The known cases: those that come with the tester, and any that are added from files. */
public final class Catalogue {
    private static final List<String> BUILT_IN = List.of("common", "rfc9753-pcc", "rfc9753-pce", "validation-pcc",
        "validation-pce", "rfc8786", "rfc8408-open", "rfc8408-pcc", "rfc8408-pce");

    private final Definitions definitions = new Definitions();
    private final Map<String, Case> cases = new LinkedHashMap<>();

    private Catalogue() {
    }

    /** The cases that come with the tester. */
    public static Catalogue builtIn() {
        final var catalogue = new Catalogue();
        for (var name : BUILT_IN) {
            final var file = name + ".cases";
            try (var in = Catalogue.class.getResourceAsStream(file)) {
                catalogue.add(file, new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return catalogue;
    }

    /**
     * Adds the cases of a file, which may use all that is defined so far.
     *
     * @throws CaseFormatException if the content is not in the case format
     */
    public void add(String file, String content) {
        for (var block : Line.parse(file, content)) {
            switch (block.keyword()) {
                case "bytes" -> definitions.defineBytes(block);
                case "steps" -> definitions.defineSteps(block);
                case "case" -> new CaseReader(block, definitions).cases().forEach(added -> {
                    if (cases.putIfAbsent(added.id(), added) != null) {
                        throw block.error(added.id() + " is already defined");
                    }
                });
                default -> throw block.error("'" + block.keyword() + "' is not one of bytes, steps, case");
            }
        }
    }

    /** All cases, in the order of their files. */
    public List<Case> cases() {
        return List.copyOf(cases.values());
    }

    /** The cases for an implementation in one role. */
    public List<Case> cases(Role role) {
        return cases.values().stream().filter(candidate -> candidate.role() == role).toList();
    }

    List<Step> steps(String name) {
        return definitions.steps(name).steps();
    }
}
