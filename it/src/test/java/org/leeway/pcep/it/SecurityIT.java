package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.PccListener;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.Pki;
import org.leeway.pcep.session.Security;
import org.leeway.pcep.session.Trust;

/** Nobody gets in who should not, and no secret gets out. */
@ExtendWith(SharedController.class)
class SecurityIT {
    private static final String SECRET = "correct-horse-battery";
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Controller controller;
    private final Emulator emulator = new Emulator();

    SecurityIT(final Controller controller) {
        this.controller = controller;
    }

    @AfterEach
    void disconnect() {
        emulator.close();
    }

    @Test
    void frrConnectsWithTheRightMd5KeyAndNotWithAWrongOne() throws IOException, InterruptedException {
        final var address = "127.0.6.1";
        final var settings = "peer: [{address: '" + address + "', authentication: {md5-key-file: frr.key}}]";
        write("frr.key", SECRET + "\n");
        configure(settings);
        try (var frr = new FrrRouter()) {
            // Without its policy, the router leaves no LSP behind.
            frr.start(address, controller.pcepAddress().getPort(), example -> example
                .replaceFirst("(?ms)^  policy .*?^  exit$", "").replace("pce-initiated", "tcp-md5-auth " + SECRET));
            await().atMost(PATIENCE).until(() -> hasSession(address));
            assertThat(controller.restconf().get("leeway-pcep:pcep").orElseThrow().toString()).doesNotContain(SECRET);

            write("frr.key", "another\n");
            configure(settings);
            await().atMost(PATIENCE).until(() -> !hasSession(address));
            final long dropped = segmentsWithAWrongKey();
            await().atMost(PATIENCE).until(() -> segmentsWithAWrongKey() > dropped);
            assertThat(hasSession(address)).isFalse();
        }
        assertThat(Files.readString(controller.log())).doesNotContain(SECRET);
    }

    @Test
    void onlyAValidCertificateGetsATlsSession() throws IOException, GeneralSecurityException {
        final var own = Pki.TRUSTED.tls("127.0.0.1");
        write("pce.key", pem("PRIVATE KEY", own.key().getEncoded()));
        write("pce.crt", pem("CERTIFICATE", own.chain().get(0).getEncoded()));
        write("ca.crt", pem("CERTIFICATE", ((Trust.Authorities) own.trust()).certificates().get(0).getEncoded()));
        configure("tls: {required: true, certificate-file: pce.crt, private-key-file: pce.key,"
            + " authorities-file: ca.crt}");

        assertRefused("127.0.6.11", Security.NONE.withTls(Pki.OTHER.tls("127.0.6.11")));
        assertRefused("127.0.6.12", Security.NONE.withTls(Pki.TRUSTED.tls("127.0.6.12", Duration.ofHours(-1))));
        assertRefused("127.0.6.13", Security.NONE.withTls(Pki.TRUSTED.tls("127.0.6.99")));
        assertRefused("127.0.6.14", Security.NONE);
        connect("127.0.6.15", Security.NONE.withTls(Pki.TRUSTED.tls("127.0.6.15")), PccListener.NONE);
        await().atMost(PATIENCE).until(() -> hasSession("127.0.6.15"));
    }

    @Test
    void onlyAllowedPrefixesConnect() throws IOException {
        configure("admission: {allowed-prefix: ['127.0.6.32/30']}");

        assertRefused("127.0.6.36", Security.NONE);
        connect("127.0.6.35", Security.NONE, PccListener.NONE);
        await().atMost(PATIENCE).until(() -> hasSession("127.0.6.35"));
    }

    @Test
    void aKeyFileThatIsMissingOrElsewhereIsRefused() {
        assertThatThrownBy(() -> configure("peer: [{address: '127.0.6.2', authentication: {md5-key-file: absent}}]"))
            .hasMessageContaining("peer=127.0.6.2/authentication/md5-key-file: cannot read");
        assertThatThrownBy(() -> configure(
            "peer: [{address: '127.0.6.2', authentication: {md5-key-file: '../users.properties'}}]"))
            .hasMessageContaining("with no path");
    }

    private void assertRefused(final String address, final Security security) throws IOException {
        final var ended = new CompletableFuture<Boolean>();
        connect(address, security, new PccListener() {
            @Override
            public void onSessionUp(final Negotiation negotiation) {
                ended.complete(false);
            }

            @Override
            public void onSessionDown(final DownReason reason) {
                ended.complete(true);
            }
        });
        assertThat(ended).as(address).succeedsWithin(PATIENCE).isEqualTo(true);
        assertThat(hasSession(address)).isFalse();
    }

    private void connect(final String address, final Security security, final PccListener listener) throws IOException {
        final var config = PccConfig.of(controller.pcepAddress(), InetAddress.getByName(address));
        emulator.add(config.withSession(config.session().withSecurity(security)), listener).connect();
    }

    private boolean hasSession(final String address) throws IOException {
        return new PccState(controller.restconf(), address).session().isPresent();
    }

    private void configure(final String members) throws IOException {
        controller.restconf().put("leeway-pcep:pcep", JsonParser.parseString(
            "{pcep: {listen: {port: %d}, %s}}".formatted(controller.pcepAddress().getPort(), members)).toString());
    }

    private void write(final String name, final String content) throws IOException {
        Files.writeString(Files.createDirectories(controller.home().resolve("etc/leeway")).resolve(name), content);
    }

    private static String pem(final String kind, final byte[] der) {
        return "-----BEGIN %1$s-----%n%2$s%n-----END %1$s-----%n".formatted(kind,
            Base64.getMimeEncoder().encodeToString(der));
    }

    /** The kernel drops such a segment without a word to either side, and counts it. */
    private static long segmentsWithAWrongKey() throws IOException {
        final var table = Files.readAllLines(Path.of("/proc/net/netstat"));
        return Long.parseLong(table.get(1).split(" ")[List.of(table.get(0).split(" ")).indexOf("TCPMD5Failure")]);
    }
}
