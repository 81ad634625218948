package org.leeway.pcep.cli.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.netty.channel.epoll.Epoll;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.Xro;
import org.leeway.pcep.api.route.ExcludedPrefix;
import org.leeway.pcep.api.route.ExcludedSrlg;
import org.leeway.pcep.api.route.ExclusionAttribute;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.cli.Leeway;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.session.Admission;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Md5Key;
import org.leeway.pcep.session.Security;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.SessionListener;
import org.leeway.pcep.session.Tls;
import org.leeway.pcep.session.Trust;
import org.leeway.pcep.session.transport.PcepServer;
import org.leeway.pcep.testkit.Prerequisites;
import picocli.CommandLine;

/** The command over real TCP, against a PCE that only records and says what it is told to. */
@Timeout(60)
class PccCommandTest {
    private static final InetAddress FIRST = Addresses.parse("127.0.5.1");
    private static final InetAddress TAIL = Addresses.parse("192.0.2.9");
    private static final SessionConfig PCE =
        SessionConfig.PCE.withCapabilities(Capabilities.PCC.withDownCapable(true));

    private final StringWriter out = new StringWriter();
    private final StringWriter errors = new StringWriter();
    private final PipedOutputStream keyboard = new PipedOutputStream();
    private final Map<InetAddress, Session> sessions = new ConcurrentHashMap<>();
    private final Queue<Report> reports = new ConcurrentLinkedQueue<>();
    private final Queue<DownReason> ends = new ConcurrentLinkedQueue<>();
    private final PcepServer server = new PcepServer(address -> PCE, Recorder::new);
    private final CompletableFuture<Integer> exit = new CompletableFuture<>();
    private Thread thread = new Thread();

    @AfterEach
    void stop() throws InterruptedException {
        thread.interrupt();
        thread.join();
        server.close();
    }

    @Test
    void runsManyRoutersFromConsecutiveAddressesAndClosesThemAtQuit() throws IOException {
        start("--routers", "3", "--lsps", "500", "--router-id", "10.0.0.255");
        await().until(() -> reports.stream().filter(Report::endOfSync).count() == 3);
        assertThat(sessions).containsOnlyKeys(FIRST, Addresses.parse("127.0.5.2"), Addresses.parse("127.0.5.3"));
        assertThat(reports.stream().filter(report -> report.lsp().sync())).hasSize(1500)
            .extracting(report -> Addresses.text(report.lsp().identifiers().orElseThrow().sender()))
            .containsOnly("10.0.0.255", "10.0.1.0", "10.0.1.1");
        type("use 127.0.5.2", "remove lsp-1", "routers", "quit");
        assertThat(exit.join()).isZero();
        assertThat(out.toString()).contains("127.0.5.1: router-id 10.0.0.255, synchronized, 500 of 500 LSPs up",
            "127.0.5.2: router-id 10.0.1.0, synchronized, 499 of 499 LSPs up");
        await().untilAsserted(() -> assertThat(ends).hasSize(3)
            .allMatch(end -> end.kind() == DownReason.Kind.CLOSED_BY_PEER));
    }

    @Test
    void showsAdvertisedReceivedAndNegotiatedCapabilities() throws IOException {
        start("--no-relax", "--down", "--msd", "4", "--setup-types", "sr-mpls");
        awaitLine("127.0.5.1 session up: relax no, down yes, sr-mpls");
        type("capabilities");
        awaitLine("SR Policy");
        assertThat(out.toString().replaceAll(" +", " ")).contains("advertised received negotiated", "relax no yes no",
            "down yes yes yes", "setup types sr-mpls rsvp-te,sr-mpls sr-mpls", "MSD 4 unlimited 4");
    }

    @Test
    void bringsAHeldDownLspUpWhenItsLabelIsFreedAndEscapesItsName() throws IOException {
        start("--down", "--taken", "15001");
        await().until(() -> reports.size() == 1);
        sessions.get(FIRST).send(PcInitiate.of(InitiateRequest.Create.of(
            SrpObject.of(1, PathSetupType.SR_MPLS)
                .withAcceptDown(DownCodePoints.DEFAULT, Set.of(DownCause.BINDING_UNAVAILABLE)),
            LspObject.of(0).withName("red" + (char) 27 + "[31m").withTlv(PathBindingTlv.ofLabel(15001)),
            EndPointsObject.of(FIRST, TAIL), Ero.ofLabels(16009), List.of())));
        awaitLine("[31m: created, held down (binding-unavailable), delegated, path 16009");
        type("free 15001", "lsps");
        awaitLine("[31m: up, delegated, path 16009, binding 15001");
        await().until(() -> reports.stream().anyMatch(report -> report.lsp().bindingLabel().isPresent()));
        assertThat(out.toString()).doesNotContain(Character.toString(27));
    }

    @Test
    void changesReachabilityAndTheSbfdBudgetWhileItRuns() throws IOException {
        start("--sbfd-budget", "0", "--reachable", "16001", "--lsp", "a 192.0.2.9 path=16001,16002");
        type("lsps");
        awaitLine("1 a to 192.0.2.9, sr-mpls: held down (path-unresolved sbfd-exhausted)");
        type("sbfd 1", "reachable 16002");
        awaitLine("a: up, path 16001,16002");
        type("pool 100-199", "take 100,101", "cannot-honor delay,bandwidth", "resources");
        awaitLine("cannot honor: bandwidth, delay");
        assertThat(out.toString()).contains("labels: 100-199, 0 bound, taken: 100, 101", "reachable: only 16001, 16002",
            "S-BFD: 1 in use of 1");
    }

    @Test
    void reportsAnAddedLspWithItsRequiredAndOptionalConstraints() throws IOException {
        start();
        awaitLine("synchronized");
        type("add video 192.0.2.9 bandwidth=2G optional:delay=12ms affinity=0x1,0x0,0x80000000 exclude=192.0.2.5,7");
        awaitLine("video: created, down, delegated, no path, bandwidth=2000M, delay=12ms (optional)");
        await().until(() -> reports.size() == 2);
        assertThat(List.copyOf(reports).get(1).attributes()).containsExactly(BandwidthObject.requested(250e6f),
            MetricObject.atMost(MetricType.DELAY, 12_000).withFlags(ObjectFlags.NONE),
            LspaObject.of(1, 0, Integer.MIN_VALUE), Xro.of(List.of(
                ExcludedPrefix.of(Addresses.parse("192.0.2.5"), ExclusionAttribute.NODE), new ExcludedSrlg(false, 7))));
    }

    @Test
    void keepsRunningAndReconnectingAfterTheInputEnds() throws IOException {
        start("--reconnect", "10ms");
        keyboard.close();
        await().until(() -> reports.size() == 1);
        sessions.get(FIRST).close(CloseReason.NO_EXPLANATION, "test");
        await().until(() -> reports.size() == 2);
        assertThat(exit).isNotDone();
    }

    @Test
    void answersEachBadCommandWithOneLineAndGoesOn() throws IOException {
        start();
        type("dance", "take", "take 5", "free 99", "remove x", "use 127.0.9.9", "add x", "add x example.org",
            "add x 192.0.2.9 delay=soon", "add x 192.0.2.9 speed=1", "add x 192.0.2.9 path=16001,192.0.2.1",
            "add x 192.0.2.9 delay=1ms optional:delay=2ms", "", "# a comment", "help", "quit");
        assertThat(exit.join()).isZero();
        assertThat(errors.toString().lines()).containsExactly(
            "leeway: 'dance' is not a command; try help",
            "leeway: write take LABEL,...",
            "leeway: 127.0.5.1: a binding label must be between 16 and 1048575, not 5",
            "leeway: 127.0.5.1: label 99 is not taken",
            "leeway: 127.0.5.1: no LSP is named x",
            "leeway: '127.0.9.9' is not the address of a router; try routers",
            "leeway: an LSP needs a name and a destination",
            "leeway: 'example.org' is not an IP address",
            "leeway: 'soon' is not a delay such as 800us or 12ms",
            "leeway: 'speed' is not a setting or a constraint of an LSP",
            "leeway: a path must be at most 255 hops: labels for SR-MPLS, addresses for RSVP-TE",
            "leeway: delay is given twice");
        assertThat(out.toString()).contains("add NAME DESTINATION");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "--routers=0|--routers must be 1 to 65535",
        "--source=router|--source: 'router' is not an IP address",
        "--source=::1|of the same family as --pce",
        "--msd=0|--msd: the MSD must be 1 to 255",
        "--setup-types=srv6|--setup-types: 'srv6' is not sr-mpls or rsvp-te",
        "--down-capability-bit=17|17",
        "--label-pool=200-100|--label-pool: the first label",
        "--cannot-honor=speed|--cannot-honor: 'speed' is not one of bandwidth",
        "--state-timeout=1s|the state timeout must not be shorter",
        "--lsps=3 --max-lsps=2|the limit of 2 LSPs is reached",
        "--tls-key=key.pem|PCEPS needs --tls-key, --tls-cert",
        "--md5-key-file=absent|cannot read absent: no such file"})
    void refusesABadFlagInOneLineBeforeItConnects(String flags, String complaint) throws IOException {
        var arguments = new ArrayList<>(List.of("pcc", "--pce", listen()));
        arguments.addAll(Words.split(flags));
        int status = Leeway.commandLine().setErr(new PrintWriter(errors, true)).setOut(new PrintWriter(out, true))
            .execute(arguments.toArray(String[]::new));
        assertThat(status).isPositive();
        assertThat(errors.toString().lines()).singleElement().asString().startsWith("leeway: ").contains(complaint);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void signsWithTheMd5KeyFromAFile(@TempDir Path directory) throws IOException {
        Prerequisites.require(Epoll.isAvailable(), "TCP-MD5 needs Netty's epoll transport");
        server.reconfigure(address -> PCE.withSecurity(Security.NONE.withMd5Key(new Md5Key("open sesame"))),
            Admission.DEFAULT.withMd5Peers(Set.of(FIRST)));
        start("--md5-key-file", Files.writeString(directory.resolve("key"), "open sesame\r\n").toString());
        awaitLine("synchronized");
        assertThat(out.toString() + errors).doesNotContain("sesame");
    }

    @Test
    void usesPcepsWithTheKeyAndCertificatesFromFiles(@TempDir Path directory)
            throws IOException, InterruptedException, GeneralSecurityException {
        var file = directory.resolve("store.p12");
        var password = "unimportant";
        assertThat(new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-genkeypair", "-alias", "both", "-keyalg", "EC", "-dname", "CN=both", "-ext", "san=dns:pce.example",
            "-keystore", file.toString(), "-storepass", password).start().waitFor()).isZero();
        var store = KeyStore.getInstance(file.toFile(), password.toCharArray());
        var key = pem("PRIVATE KEY", store.getKey("both", password.toCharArray()).getEncoded());
        var certificate = pem("CERTIFICATE", store.getCertificate("both").getEncoded());
        var tls = Tls.fromPem(key, certificate, Trust.Authorities.fromPem(certificate, Optional.of("pce.example")));
        server.reconfigure(address -> PCE.withSecurity(Security.NONE.withTls(tls)));

        var certificateFile = Files.writeString(directory.resolve("cert.pem"), certificate).toString();
        start("--tls-key", Files.writeString(directory.resolve("key.pem"), key).toString(),
            "--tls-cert", certificateFile, "--tls-ca", certificateFile, "--tls-peer-name", "pce.example");
        await().until(() -> reports.size() == 1);
        assertThat(sessions.get(FIRST).config().security().tls()).isPresent();
    }

    private static String pem(String kind, byte[] der) {
        return String.join("\n", "-----BEGIN " + kind + "-----", Base64.getMimeEncoder().encodeToString(der),
            "-----END " + kind + "-----");
    }

    private String listen() throws IOException {
        return "127.0.0.1:" + server.listen(new InetSocketAddress("127.0.0.1", 0)).getPort();
    }

    private void start(String... flags) throws IOException {
        var arguments = Stream.concat(Stream.of("--pce", listen(), "--source", Addresses.text(FIRST)), Stream.of(flags))
            .toArray(String[]::new);
        var command = new CommandLine(new PccCommand(new PipedInputStream(keyboard)))
            .setOut(new PrintWriter(out, true)).setErr(new PrintWriter(errors, true));
        thread = new Thread(() -> exit.complete(command.execute(arguments)));
        thread.start();
    }

    private void type(String... lines) throws IOException {
        keyboard.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
        keyboard.flush();
    }

    private void awaitLine(String text) {
        await().untilAsserted(() -> assertThat(out.toString()).contains(text));
    }

    private final class Recorder implements SessionListener {
        @Override
        public void onUp(Session session) {
            sessions.put(session.peerAddress().getAddress(), session);
        }

        @Override
        public void onMessage(Session session, Message message) {
            if (message instanceof PcRpt report) {
                reports.addAll(report.reports());
            }
        }

        @Override
        public void onDown(Session session, DownReason reason) {
            ends.add(reason);
        }
    }
}
