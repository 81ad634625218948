package org.leeway.pcep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.testkit.Prerequisites;

/** Runs the launcher script in an empty source tree, with scripts in place of Java and Maven. */
class LauncherTest {
    private Path root;

    @BeforeEach
    void layOut(@TempDir final Path temporary) throws IOException {
        root = temporary.resolve("with space");
        for (var directory : List.of("pcep-api", "pcep-yang", "pcep-impl/cli/target/tools", "features", "karaf-dist")) {
            Files.createDirectories(root.resolve(directory));
        }
        Files.createFile(root.resolve("pom.xml"));
        script("leeway", Files.readString(Prerequisites.repository().resolve("leeway")));
        installJava("17.0.15");
        script("mvn", "#!/bin/sh\necho \"$*\" >> builds; touch pcep-impl/cli/target/tools/pcep-cli-1.jar");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402, 8", "11.0.2, 11", "25, 25"})
    void demoNamesUnsuitableJava(final String version, final String major) throws Exception {
        installJava(version);
        assertThat(run(1, "demo")).singleElement().asString()
            .startsWith("leeway: Java 17 to 21 is needed").contains("is version " + major + ";");
    }

    @Test
    void namesMissingMaven() throws Exception {
        Files.delete(root.resolve("mvn"));
        assertThat(run(1, "pcc")).singleElement().asString().startsWith("leeway: Maven 3.8.3 or later is needed");
    }

    @Test
    void namesTheLogOfFailedBuild() throws Exception {
        script("mvn", "#!/bin/sh\necho broken; exit 1");
        assertThat(run(1, "pcc")).last().asString().endsWith("target/leeway-build.log");
        assertThat(root.resolve("target/leeway-build.log")).hasContent("broken");
    }

    @Test
    void buildsOnlyWhatIsNeededAndOutOfDate() throws Exception {
        assertThat(run(0, "pcc")).last().asString().endsWith("org.leeway.pcep.cli.Leeway pcc");
        run(0, "pcc");
        assertThat(Files.readAllLines(root.resolve("builds"))).singleElement().asString().contains("-pl pcep-impl/cli");

        Files.setLastModifiedTime(Files.createFile(root.resolve("pcep-api/Changed.java")),
            FileTime.from(Instant.now().plusSeconds(60)));
        run(0, "pcc");
        run(0, "demo");
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(3).last().asString().contains("-pl karaf-dist");
    }

    private void installJava(final String version) throws IOException {
        script("jdk/bin/java", "#!/bin/sh\n[ \"$1\" = -version ] && echo 'openjdk version \"" + version
            + "\" 2025-04-15' >&2 || echo \"$*\"");
    }

    private void script(final String name, final String text) throws IOException {
        final Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private List<String> run(final int status, final String command) throws Exception {
        final var builder = new ProcessBuilder(root.resolve("leeway").toString(), command).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", root.resolve("jdk").toString());
        builder.environment().put("MVN", root.resolve("mvn").toString());
        final Process launcher = builder.start();
        final var output = launcher.inputReader().lines().toList();
        assertThat(launcher.waitFor()).as("%s", output).isEqualTo(status);
        return output;
    }
}
