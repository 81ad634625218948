package org.leeway.pcep.cli.start;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.cli.Leeway;

/** A script stands in for Karaf and notes each start, so nothing listens anywhere. */
class StartCommandTest {
    private static final String WEB = "org.ops4j.pax.web.cfg";

    private final StringWriter errors = new StringWriter();

    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        Files.createDirectories(home.resolve("bin"));
        Files.createDirectories(home.resolve("etc"));
        karaf("exit 0");
        Files.writeString(etc(WEB), """
            # A comment.
            org.ops4j.pax.web.listening.addresses = 127.0.0.1
            jetty.host = ${org.ops4j.pax.web.listening.addresses}
            """);
        Files.writeString(etc("org.apache.karaf.shell.cfg"), "sshHost=localhost\n");
        Files.writeString(etc("org.apache.karaf.management.cfg"), "rmiRegistryHost = ::1\nrmiServerHost = 127.0.0.1\n");
        Files.writeString(etc("users.properties"), "karaf = karaf,_g_:admingroup\n");
        System.setProperty("leeway.home", home.toString());
        System.setProperty("leeway.distribution", home.toString());
    }

    @AfterEach
    void forget() {
        System.clearProperty("leeway.home");
        System.clearProperty("leeway.distribution");
    }

    @Test
    void startsOnAnyLoopbackAddressAndKeepsIt() throws IOException {
        assertThat(start("--http-address", "127.0.0.2")).isZero();
        assertThat(home.resolve("starts")).hasContent("server");
        assertThat(Files.readAllLines(etc(WEB))).containsExactly("# A comment.",
            "jetty.host = ${org.ops4j.pax.web.listening.addresses}",
            "org.ops4j.pax.web.listening.addresses = 127.0.0.2");
    }

    @Test
    void startsAgainWhenKarafAsksAndPassesOnAnyOtherStatus() throws IOException {
        karaf("[ -e asked ] && exit 3; touch asked; exit 10");
        assertThat(start()).isEqualTo(3);
        assertThat(Files.readAllLines(home.resolve("starts"))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"--http-address, 192.0.2.1, RESTCONF", "--ssh-address, 2001:db8::1, SSH"})
    void flagIsRefusedAndChangesNothing(final String flag, final String address, final String service) {
        assertRefused("will not put " + service + " on " + address + " while", flag, address);
        assertThat(errors.toString()).contains("users.properties", "/auth/v1/users/admin@sdn");
        assertThat(Stream.of(WEB, "org.apache.karaf.shell.cfg"))
            .allSatisfy(file -> assertThat(etc(file)).content().doesNotContain(address));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "org.ops4j.pax.web.cfg | org.ops4j.pax.web.listening.addresses | 127.0.0.1,192.0.2.1",
        "org.ops4j.pax.web.cfg | jetty.host | 192.0.2.1",
        "org.apache.karaf.shell.cfg | sshHost | pce.example.net",
        "org.apache.karaf.shell.cfg | sshHost | ${env:HOST}",
        "org.apache.karaf.management.cfg | rmiServerHost | 0.0.0.0"})
    void addressInFileIsRefused(final String file, final String key, final String address) throws IOException {
        Files.writeString(etc(file), key + " = " + address + "\n", APPEND);
        assertRefused(address + " (" + key + " in etc/" + file + ")");
    }

    @Test
    void missingAddressMeansAllAndFlagTakesItBack() throws IOException {
        Files.delete(etc("org.apache.karaf.shell.cfg"));
        assertRefused("SSH on 0.0.0.0");
        assertThat(start("--ssh-address", "127.0.0.1")).isZero();
    }

    @Test
    void oneChangedPasswordIsNotEnough() throws IOException {
        Files.writeString(etc("users.properties"), "karaf = another,_g_:admingroup\n");
        assertRefused("change RESTCONF's", "--ssh-address", "192.0.2.1");
        assertThat(errors.toString()).doesNotContain("users.properties");
    }

    @Test
    void hashedDefaultIsStillTheDefault() throws IOException {
        Files.writeString(etc("users.properties"),
            "karaf = {CRYPT}305884c45350bbcdc850476e9493389d0bf2c60d4a6a5033dae16f8870e7ea8d{CRYPT},_g_:admingroup\n");
        assertRefused("users.properties", "--ssh-address", "192.0.2.1");
    }

    @Test
    void flagNeedsAnAddress() {
        assertThat(start("--http-address", "anywhere")).isEqualTo(2);
        assertThat(errors.toString()).contains("--http-address needs an IP address");
    }

    private void assertRefused(final String cause, final String... flags) {
        assertThat(start(flags)).isOne();
        assertThat(errors.toString().lines()).singleElement().asString().contains(cause);
        assertThat(home.resolve("starts")).doesNotExist();
    }

    private int start(final String... flags) {
        return Leeway.commandLine().setOut(new PrintWriter(new StringWriter())).setErr(new PrintWriter(errors, true))
            .execute(Stream.concat(Stream.of("start"), Stream.of(flags)).toArray(String[]::new));
    }

    private void karaf(final String script) throws IOException {
        Files.setPosixFilePermissions(
            Files.writeString(home.resolve("bin/karaf"), "#!/bin/sh\necho \"$@\" >> starts\n" + script),
            PosixFilePermissions.fromString("rwx------"));
    }

    private Path etc(final String file) {
        return home.resolve("etc").resolve(file);
    }
}
