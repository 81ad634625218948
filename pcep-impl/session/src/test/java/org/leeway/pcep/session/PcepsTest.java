package org.leeway.pcep.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Set;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.session.DownReason.Kind;
import org.leeway.pcep.session.testing.RecordingListener;

/** PCEPS (RFC 8253) on real sockets. The order of its messages is in the scripts. */
class PcepsTest extends Loopback {
    private static final Tls SERVER = Pki.TRUSTED.tls("127.0.0.1");
    private static final Tls CLIENT = Pki.TRUSTED.tls("127.0.0.2");

    @Test
    void sessionRunsAndClosesInsideTls() {
        serve(SERVER);
        var pair = connect(ROUTER, secured(CLIENT));
        assertCarries(pair);
        pair.atPce().close(CloseReason.NO_EXPLANATION, "done");
        assertThat(next(pcc.downs).kind()).isEqualTo(Kind.CLOSED_BY_PEER);
    }

    @Test
    void peersCanBeKnownByName() {
        serve(trusting(Pki.TRUSTED.tls("pce.example"), Pki.TRUSTED.trust("router.example")));
        assertCarries(connect(ROUTER,
            secured(trusting(Pki.TRUSTED.tls("router.example"), Pki.TRUSTED.trust("pce.example")))));
        assertRefused(NEIGHBOR, trusting(Pki.TRUSTED.tls("127.0.0.3"), Pki.TRUSTED.trust("pce.example")),
            pce, "router.example");
    }

    @Test
    void theCommonNameCountsOnlyWithoutAnAlternativeNameOfItsKind() {
        serve(SERVER);
        assertCarries(connect(ROUTER, secured(Pki.TRUSTED.tls("127.0.0.2", "router.example", Duration.ofDays(1)))));
        assertRefused(NEIGHBOR, Pki.TRUSTED.tls("127.0.0.3", "127.0.0.4", Duration.ofDays(1)), pce, "127.0.0.3");
    }

    @Test
    void peersCanBeKnownByFingerprint() throws GeneralSecurityException {
        var stranger = Pki.OTHER.tls("anything.example");
        var expired = Pki.OTHER.tls("anything.example", Duration.ofDays(-1));
        serve(trusting(SERVER, new Trust.Fingerprints(Set.of(fingerprint(stranger), fingerprint(expired)))));
        assertCarries(connect(ROUTER, secured(stranger)));
        assertRefused(NEIGHBOR, Pki.TRUSTED.tls("127.0.0.3"), pce, "fingerprint");
        assertRefused(NEIGHBOR, expired, pce, "NotAfter");
    }

    @Test
    void thePceRefusesWrongAndExpiredCertificates() {
        serve(SERVER);
        assertRefused(NEIGHBOR, CLIENT, pce, "127.0.0.3");
        assertRefused(ROUTER, Pki.TRUSTED.tls("127.0.0.2", Duration.ofDays(-1)), pce, "NotAfter");
        assertRefused(ROUTER, Pki.OTHER.tls("127.0.0.2"), pce, "cert");
    }

    @Test
    void thePccRefusesWrongAndExpiredCertificates() {
        serve(Pki.TRUSTED.tls("127.0.0.9"));
        assertRefused(ROUTER, CLIENT, pcc, "127.0.0.1");
        serve(Pki.TRUSTED.tls("127.0.0.1", Duration.ofDays(-1)));
        assertRefused(ROUTER, CLIENT, pcc, "NotAfter");
        serve(Pki.OTHER.tls("127.0.0.1"));
        assertRefused(ROUTER, CLIENT, pcc, "cert");
    }

    @ParameterizedTest
    @CsvSource({"TLSv1.3,TLS_AES_128_GCM_SHA256", "TLSv1.2,TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256"})
    void theJdksOwnClientGetsTheOpenOnlyWithACertificate(String protocol, String cipher) throws Exception {
        serve(SERVER);
        assertThatThrownBy(() -> firstBytes(protocol, cipher, false)).isInstanceOf(IOException.class);
        assertThat(next(pce.failures).kind()).isEqualTo(Kind.TLS_FAILED);
        assertThat(firstBytes(protocol, cipher, true)).containsExactly(0x20, Open.TYPE);
    }

    @Test
    void neitherSideFallsBackToClearText() {
        assertRefused(ROUTER, CLIENT, pcc, "clear text");
        serve(SERVER);
        assertThatThrownBy(attempt(ROUTER, SessionConfig.PCC)::join).hasMessageContaining("1/1");
        assertThat(pce.sessions).isEmpty();
    }

    @Test
    void clearTextCannotBeSlippedInBehindStartTls() throws IOException {
        serve(SERVER);
        try (var socket = socket(ROUTER, "StartTLS", "bytes 2001")) {
            assertThat(rest(socket)).isEqualTo(Script.hex("StartTLS"));
        }
        assertThat(next(pce.failures).detail()).contains("clear text");
    }

    @Test
    void renewingOurCertificateKeepsSessionsAndChangingTrustDoesNot() {
        serve(SERVER);
        var pair = connect(ROUTER, secured(CLIENT));
        serve(Pki.TRUSTED.tls("127.0.0.1"));
        assertCarries(pair);
        serve(trusting(SERVER, Pki.OTHER.trust()));
        assertThat(next(pce.downs).kind()).isEqualTo(Kind.RECONFIGURED);
    }

    private void serve(Tls tls) {
        server.reconfigure(peer -> SessionConfig.PCE.withSecurity(Security.NONE.withTls(tls)));
    }

    private void assertRefused(InetAddress source, Tls tls, RecordingListener judge, String why) {
        assertThatThrownBy(attempt(source, secured(tls))::join).hasCauseInstanceOf(SessionFailedException.class);
        var atPce = next(pce.failures);
        var atPcc = next(pcc.failures);
        assertThat((judge == pce ? atPce : atPcc).toString()).startsWith("TLS failed").contains(why);
        assertThat(pce.sessions).isEmpty();
    }

    private byte[] firstBytes(String protocol, String cipher, boolean withCertificate) throws Exception {
        var store = KeyStore.getInstance("JKS");
        store.load(null, null);
        store.setCertificateEntry("pce", SERVER.chain().get(0));
        if (withCertificate) {
            store.setKeyEntry("own", CLIENT.key(), new char[0], CLIENT.chain().toArray(X509Certificate[]::new));
        }
        var keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(store, new char[0]);
        var trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        var context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        try (var socket = socket(ROUTER, "StartTLS")) {
            assertThat(socket.getInputStream().readNBytes(4)).containsExactly(0x20, 13, 0, 4);
            var tls = (SSLSocket) context.getSocketFactory().createSocket(socket, "127.0.0.1", address.getPort(), true);
            tls.setEnabledProtocols(new String[] {protocol});
            tls.setEnabledCipherSuites(new String[] {cipher});
            return tls.getInputStream().readNBytes(2);
        }
    }

    private static SessionConfig secured(Tls tls) {
        return SessionConfig.PCC.withSecurity(Security.NONE.withTls(tls));
    }

    private static Tls trusting(Tls tls, Trust trust) {
        return new Tls(tls.key(), tls.chain(), trust);
    }

    private static String fingerprint(Tls tls) throws GeneralSecurityException {
        return HexFormat.ofDelimiter(":").withUpperCase()
            .formatHex(MessageDigest.getInstance("SHA-256").digest(tls.chain().get(0).getEncoded()));
    }
}
