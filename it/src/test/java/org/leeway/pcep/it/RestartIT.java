package org.leeway.pcep.it;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.cli.restconf.Restconf;
import org.leeway.pcep.cli.start.DefaultPasswords;
import org.leeway.pcep.testkit.Prerequisites;

/** The life of a controller of its own, in order: it is restored, killed, restarted, updated and given a password. */
@TestInstance(Lifecycle.PER_CLASS)
@TestMethodOrder(OrderAnnotation.class)
class RestartIT {
    private static final int CREATIONS = 1000;
    private static final String BUNDLES = Stream.of("mdsal", "restconf", "pce", "path", "session", "codec", "api")
        .map(name -> "org.leeway.pcep." + name).collect(Collectors.joining(" "));

    private final Path it = Prerequisites.repository().resolve("it");

    private Controller controller;
    private Fleet fleet;

    @BeforeAll
    void start() throws IOException {
        controller = new Controller(Distribution.home(), Ports.free(), Ports.free(),
            List.of("-Dio.netty.leakDetection.level=paranoid", "-XX:TieredStopAtLevel=1"));
        fleet = new Fleet(List.of(controller.pcepAddress()));
        controller.awaitReady(() -> { });
    }

    @AfterAll
    void stop() throws IOException {
        try (var running = controller; var routers = fleet) {
            Files.copy(running.log(), Files.createDirectories(it.resolve("target")).resolve("restart.log"),
                REPLACE_EXISTING);
        }
    }

    /** Each release adds a directory of what it exported, and none is ever edited. */
    @Test
    @Order(1)
    void exportOfEachReleaseLoadsAndReadsBackWhole() throws IOException {
        try (var releases = Files.list(it.resolve("src/test/resources/exports"))) {
            assertThat(releases.sorted()).isNotEmpty().allSatisfy(release -> {
                final var export = Export.read(release);
                export.containers().get("leeway-pcep:pcep").getAsJsonObject("listen")
                    .addProperty("port", controller.pcepAddress().getPort());
                export.restore(controller.restconf());
                assertThat(Export.of(controller.restconf()).leaves()).isEqualTo(export.leaves());
            });
        }
    }

    @Test
    @Order(2)
    void killInTheMiddleOfCreationsLosesNoneAndDuplicatesNone() throws IOException {
        final var restconf = controller.restconf();
        fleet.connect(restconf);
        final var before = Export.of(restconf).leaves();

        final var calls = fleet.create(restconf, 0, CREATIONS);
        await().atMost(Fleet.PATIENCE).pollInterval(Duration.ofMillis(1))
            .until(() -> fleet.acknowledged() >= CREATIONS / 2);
        controller.kill();
        calls.join();
        assertThat(fleet.acknowledged()).isLessThan(CREATIONS);

        controller.restart();
        controller.awaitRunning(() -> { });
        assertThat(fleet.awaitReconciled(restconf)).isBetween(fleet.acknowledged(), CREATIONS);
        assertThat(Export.of(restconf).leaves()).containsAll(before);

        // A caller cannot know how far it got, and may repeat everything.
        fleet.create(restconf, 0, CREATIONS).join();
        assertThat(fleet.acknowledged()).isEqualTo(CREATIONS);
        assertThat(fleet.awaitReconciled(restconf)).isEqualTo(CREATIONS);
    }

    @Test
    @Order(3)
    void bundlesLeaveNoPortThreadOrBufferAndComeBack() throws Exception {
        assertThat(jcmd("Thread.print")).contains("\"leeway-");
        assertThat(jcmd("GC.class_histogram")).contains("StatefulPce");
        console("bundle:stop " + BUNDLES);
        assertNothingLeft();
        // Not none, because the datastore's journal holds some.
        final int buffers = unreleasedBuffers();

        console("bundle:update org.leeway.pcep.mdsal; bundle:start " + BUNDLES);
        assertThat(fleet.awaitReconciled(controller.restconf())).isEqualTo(CREATIONS);

        console("bundle:restart org.leeway.pcep.mdsal");
        assertThat(fleet.awaitReconciled(controller.restconf())).isEqualTo(CREATIONS);
        console("bundle:stop " + BUNDLES);
        assertNothingLeft();
        await().untilAsserted(() -> assertThat(unreleasedBuffers()).isLessThanOrEqualTo(buffers));
    }

    @Test
    @Order(4)
    void launcherSeesTheChangeOfPasswordThatItSuggests(@TempDir final Path copy) throws Exception {
        // The running controller has locked its own file.
        Files.createSymbolicLink(copy.resolve("system"), controller.home().resolve("system"));
        final Path logins = Path.of("data/idmlight.db.mv.db");
        Files.createDirectory(copy.resolve("data"));
        Files.copy(controller.home().resolve(logins), copy.resolve(logins));
        assertThat(new DefaultPasswords(copy).restconf()).isTrue();
        assertThat(new DefaultPasswords(controller.home()).console()).isTrue();

        final var change = HttpRequest.newBuilder(controller.restconf().url().resolve("/auth/v1/users/admin@sdn"))
            .headers("Content-Type", "application/json", "Authorization",
                "Basic " + Base64.getEncoder().encodeToString("admin:admin".getBytes(StandardCharsets.UTF_8)))
            .PUT(BodyPublishers.ofString("{\"password\": \"another\"}")).build();
        assertThat(HttpClient.newHttpClient().send(change, BodyHandlers.ofString()).statusCode()).isEqualTo(200);
        assertThat(new Restconf(controller.restconf().url(), "admin", "another").get("leeway-pcep:pcep")).isPresent();
        assertThatThrownBy(() -> controller.restconf().get("leeway-pcep:pcep")).hasMessageContaining("refused");
        await().atMost(Duration.ofSeconds(30)).ignoreExceptions().until(() -> {
            Files.copy(controller.home().resolve(logins), copy.resolve(logins), REPLACE_EXISTING);
            return !new DefaultPasswords(copy).restconf();
        });
    }

    private void assertNothingLeft() {
        await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
            assertThat(ListeningSockets.of(controller.pid())).doesNotContain(controller.pcepAddress());
            assertThat(fleet.connected()).isZero();
            assertThat(jcmd("Thread.print").lines()).noneMatch(line -> line.startsWith("\"leeway-"));
            assertThat(jcmd("GC.class_histogram").lines().filter(line -> line.matches(
                ".*(\\.StatefulPce|\\.PcepServer|\\.StateTree)( .*)?"))).isEmpty();
        });
    }

    /** Netty's leak detection keeps one of these objects for each. */
    private int unreleasedBuffers() throws IOException, InterruptedException {
        return jcmd("GC.class_histogram").lines().filter(line -> line.endsWith("$DefaultResourceLeak"))
            .mapToInt(line -> Integer.parseInt(line.strip().split(" +")[1])).sum();
    }

    private void console(final String command) throws IOException {
        assertThat(KarafConsole.require(controller, command)).doesNotContain("Error");
    }

    private String jcmd(final String command) throws IOException, InterruptedException {
        final Process process = new ProcessBuilder(System.getProperty("java.home") + "/bin/jcmd",
            Long.toString(controller.pid()), command).redirectErrorStream(true).start();
        final String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
