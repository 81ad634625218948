package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.restconf.Restconf;

@ExtendWith(SharedController.class)
class DistributionIT {
    /** A private copy sets these itself, so the running one does not show what is shipped. */
    @ParameterizedTest
    @CsvSource({
        "org.ops4j.pax.web.cfg, org.ops4j.pax.web.listening.addresses",
        "org.apache.karaf.shell.cfg, sshHost",
        "org.apache.karaf.management.cfg, rmiRegistryHost",
        "org.apache.karaf.management.cfg, rmiServerHost"})
    void shipsWithLoopbackAddresses(final String file, final String key) throws IOException {
        assertThat(Distribution.settings(file)).containsEntry(key, "127.0.0.1");
    }

    @Test
    void listensOnLoopbackOnly(final Controller controller) throws Exception {
        assertThat(ListeningSockets.of(controller.pid()))
            .contains(controller.pcepAddress())
            .allMatch(socket -> socket.getAddress().isLoopbackAddress());
    }

    /** A file that Karaf rewrites while it starts may end up empty. */
    @Test
    void startRewritesNoSettingsFile(final Controller controller) throws IOException {
        final Path copy = controller.home().resolve("etc");
        try (var files = Files.list(Distribution.home().resolve("etc"))) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.acl\\b.*cfg"))).isNotEmpty()
                .allSatisfy(shipped -> assertThat(copy.resolve(shipped.getFileName()).toFile().lastModified())
                    .as("%s", shipped).isEqualTo(shipped.toFile().lastModified()));
        }
    }

    @Test
    void consoleStillSavesSettings(final Controller controller) throws IOException {
        KarafConsole.require(controller, "config:property-set -p org.apache.karaf.log size 777");
        assertThat(controller.home().resolve("etc/org.apache.karaf.log.cfg")).content().containsPattern("size.*777");
    }

    @Test
    void leavesOutTheBundleThatBreaksTheLogin(final Controller controller) throws IOException {
        assertThat(KarafConsole.require(controller, "bundle:list -t 0 -s"))
            .contains("commons-beanutils").doesNotContain("commons-logging");
    }

    @Test
    void refusesWrongPassword(final Controller controller) {
        final var stranger = new Restconf(controller.restconf().url(), "admin", "wrong");
        assertThatThrownBy(() -> stranger.get("leeway-pcep:pcep")).hasMessageContaining("refused the user name");
    }

    @Test
    void passesOffNoFileOfOpenDaylightAsItsOwn() {
        assertThat(Distribution.home()).isDirectoryNotContaining("glob:**/{CONTRIBUTING.md,LICENSE}");
        assertThat(Distribution.home().resolve("README.md")).content().startsWith("# Leeway");
        assertThat(Distribution.home().resolve("LICENSE-OpenDaylight")).content().startsWith("Eclipse Public License");
    }

    @Test
    void holdsTheTools(@TempDir final Path elsewhere) throws Exception {
        final Process help = new ProcessBuilder(Distribution.home().resolve("bin/leeway").toString(),
            "--help").directory(elsewhere.toFile()).redirectErrorStream(true).start();
        assertThat(help.inputReader().lines()).anyMatch(line -> line.startsWith("Usage: leeway"));
        assertThat(help.waitFor()).isZero();
    }
}
