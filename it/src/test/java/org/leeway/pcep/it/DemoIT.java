package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.pcep.testkit.Prerequisites;

class DemoIT {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path work;

    @TempDir
    Path scratch;

    @AfterEach
    void stop() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void tellsTheWholeStoryAndLeavesNothing() throws Exception {
        final Process demo = demo("--exit", "--http-port", "0", "--pcep-port", "0");
        awaitOutput(demo, "Loaded");
        final var children = demo.descendants().toList();
        final var sockets = new ArrayList<>(ListeningSockets.of(demo.pid()));
        for (var child : children) {
            sockets.addAll(ListeningSockets.of(child.pid()));
        }
        assertThat(sockets).isNotEmpty().allMatch(socket -> socket.getAddress().isLoopbackAddress());

        assertThat(exitStatus(demo)).as(output()).isZero();
        assertThat(output().replaceAll(" +", " ")).containsSubsequence(
            "11 cities, 14 links", "11 emulated routers",
            "up Seattle > Denver > KansasCity > Indianapolis > Chicago > NewYork, 23.4 ms\n\n",
            "up LosAngeles > Houston > Atlanta > Washington", "relaxed delay: asked 18 ms, got 21 ms",
            "no-path", "blocking ", "blocking ",
            "binding SID 15000", "\n down ", "free label 15000", "up Denver > ",
            "cut Denver - KansasCity", "up Seattle > Sunnyvale > ", "relaxed delay: asked 25 ms",
            "repair Denver - KansasCity", "up Seattle > Denver > KansasCity", "\n restored ")
            .contains("bandwidth: asked 9 Gbit/s, a path exists at 8 Gbit/s", "asked 20 ms, a path exists at 36.6 ms");
        assertNothingLeft(children);
    }

    @Test
    void leavesNothingWhenStoppedEarly() throws Exception {
        final Process demo = demo("--http-port", "0", "--pcep-port", "0");
        awaitOutput(demo, "OpenDaylight .");
        final var children = demo.descendants().toList();
        demo.destroy();
        assertThat(exitStatus(demo)).isNotZero();
        assertThat(output()).doesNotContain("leeway:", "Exception");
        assertNothingLeft(children);
    }

    @Test
    void busyPortGetsOneLine() throws Exception {
        try (var busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            final String port = Integer.toString(busy.getLocalPort());
            assertThat(exitStatus(demo("--http-port", "0", "--pcep-port", port))).isOne();
            assertThat(output().lines()).singleElement().asString().contains(port, "--pcep-port");
        }
    }

    private Process demo(final String... options) throws IOException {
        final var builder = new ProcessBuilder(Prerequisites.repository().resolve("leeway").toString(), "demo")
            .directory(work.toFile()).redirectErrorStream(true).redirectOutput(work.resolve("output").toFile());
        builder.command().addAll(List.of(options));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("LEEWAY_OPTS", "-Djava.io.tmpdir=" + scratch);
        final Process demo = builder.start();
        started.add(demo);
        return demo;
    }

    private String output() throws IOException {
        return Files.readString(work.resolve("output"));
    }

    private void awaitOutput(final Process demo, final String text) throws IOException {
        await().atMost(PATIENCE).until(() -> output().contains(text) || !demo.isAlive());
        assertThat(output()).contains(text);
    }

    private static int exitStatus(final Process demo) throws InterruptedException {
        assertThat(demo.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        return demo.exitValue();
    }

    private void assertNothingLeft(final List<ProcessHandle> children) {
        assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        assertThat(scratch).isEmptyDirectory();
    }
}
