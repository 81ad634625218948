package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ClientChannel;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.leeway.pcep.cli.controller.Controller;

/** A controller's console over SSH, as {@code bin/client} reaches it, without a process for each command. */
final class KarafConsole implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final SshClient client = SshClient.setUpDefaultClient();
    private final InetSocketAddress address;
    private final String user;

    KarafConsole(Controller controller) throws IOException {
        this(controller, "karaf", "karaf");
    }

    KarafConsole(Controller controller, String user, String password) throws IOException {
        final var settings = new Properties();
        try (var in = Files.newBufferedReader(controller.home().resolve("etc/org.apache.karaf.shell.cfg"))) {
            settings.load(in);
        }
        // Nothing of the user's own SSH set-up is read.
        client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        // The controller is our own, on loopback, and makes a new host key at each start.
        client.setServerKeyVerifier((session, server, key) -> true);
        client.start();
        address = new InetSocketAddress(settings.getProperty("sshHost"),
            Integer.parseInt(settings.getProperty("sshPort")));
        this.user = user;
        client.addPasswordIdentity(password);
    }

    /** Runs a command line to its end, and returns what it printed. */
    String run(String line) throws IOException {
        try (var command = start(line)) {
            command.awaitExit();
            return command.text();
        }
    }

    /** Runs a command line that must succeed, and returns what it printed. */
    static String require(Controller controller, String line) throws IOException {
        try (var console = new KarafConsole(controller); var command = console.start(line)) {
            assertThat(command.awaitExit()).as(() -> line + ": " + command.text()).isZero();
            assertThat(command.text()).as(line).doesNotContain("Error executing command");
            return command.text();
        }
    }

    Terminal start(String line) throws IOException {
        return new Terminal(login().createExecChannel(line));
    }

    /** Opens a prompt to type at. */
    Terminal prompt() throws IOException {
        final var channel = login().createShellChannel();
        channel.setPtyType("xterm");
        channel.setPtyColumns(200);
        final var terminal = new Terminal(channel);
        terminal.awaitText("@root");
        return terminal;
    }

    @Override
    public void close() throws IOException {
        client.close();
    }

    /** Karaf ends the session with its command, so each needs one. */
    private ClientSession login() throws IOException {
        final var session = client.connect(user, address).verify(PATIENCE).getSession();
        session.auth().verify(PATIENCE);
        return session;
    }

    static final class Terminal implements AutoCloseable {
        private final ByteArrayOutputStream output = new ByteArrayOutputStream();
        private final ClientChannel channel;

        private Terminal(ClientChannel channel) throws IOException {
            this.channel = channel;
            channel.setOut(output);
            channel.setErr(output);
            channel.open().verify(PATIENCE);
        }

        /** Returns what was printed, without Karaf's own colours. Any other escape stays. */
        String text() {
            return output.toString(StandardCharsets.UTF_8).replaceAll("\033\\[[\\d;]*m|\r", "");
        }

        /** Forgets what was printed, and presses keys. */
        void type(String keys) throws IOException {
            output.reset();
            channel.getInvertedIn().write(keys.getBytes(StandardCharsets.UTF_8));
            channel.getInvertedIn().flush();
        }

        void awaitText(String... expected) {
            await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> assertThat(text()).contains(expected));
        }

        /** Returns the command's status, or -1 if the session ended without one. */
        int awaitExit() {
            assertThat(channel.waitFor(Set.of(ClientChannelEvent.CLOSED), PATIENCE)).as(this::text)
                .contains(ClientChannelEvent.CLOSED);
            return Objects.requireNonNullElse(channel.getExitStatus(), -1);
        }

        @Override
        public void close() throws IOException {
            channel.getSession().close();
        }
    }
}
