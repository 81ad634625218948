package org.leeway.pcep.session.transport;

import io.netty.buffer.ByteBufAllocator;
import io.netty.handler.ssl.ClientAuth;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslProvider;
import io.netty.handler.ssl.util.FingerprintTrustManagerFactory;
import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.leeway.pcep.session.Role;
import org.leeway.pcep.session.Tls;
import org.leeway.pcep.session.Trust;

/** The TLS of PCEPS (RFC 8253 3.4): the PCC is the client, and both sides show a certificate. */
final class TlsHandlers {
    private static final List<String> CIPHERS = List.of("TLS_AES_128_GCM_SHA256", "TLS_AES_256_GCM_SHA384",
        "TLS_CHACHA20_POLY1305_SHA256", "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256",
        "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384", "TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256",
        "TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384");

    private TlsHandlers() {
    }

    /** Makes a handler with a context of its own: a resumed TLS session would skip the check of identity. */
    static SslHandler create(Tls tls, Role role, InetSocketAddress peer, ByteBufAllocator allocator)
            throws SSLException {
        // The key store exists only in memory, where the default one's key stretching would just cost time.
        var builder = (role == Role.PCE ? SslContextBuilder.forServer(tls.key(), tls.chain())
                : SslContextBuilder.forClient().keyManager(tls.key(), tls.chain()))
            .sslProvider(SslProvider.JDK).keyStoreType("JKS").protocols("TLSv1.3", "TLSv1.2").ciphers(CIPHERS)
            .clientAuth(ClientAuth.REQUIRE);
        var name = NetUtil.toAddressString(peer.getAddress());
        if (tls.trust() instanceof Trust.Authorities authorities) {
            builder.trustManager(authorities.certificates());
            name = authorities.peerName().orElse(name);
        } else if (tls.trust() instanceof Trust.Fingerprints fingerprints) {
            builder.trustManager(
                FingerprintTrustManagerFactory.builder("SHA-256").fingerprints(fingerprints.sha256()).build());
        }
        var handler = builder.build().newHandler(allocator, name, peer.getPort());
        // The session's own timer bounds the handshake.
        handler.setHandshakeTimeoutMillis(0);
        if (tls.trust() instanceof Trust.Authorities) {
            // The JDK's name for the rules of RFC 6125. It applies them to a client's certificate too.
            var parameters = handler.engine().getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            handler.engine().setSSLParameters(parameters);
        }
        return handler;
    }

    /** Checks the dates of the peer's certificate, which nothing else does for one that is trusted as it is. */
    static Optional<String> expiry(SslHandler handler) {
        try {
            ((X509Certificate) handler.engine().getSession().getPeerCertificates()[0]).checkValidity();
            return Optional.empty();
        } catch (CertificateException | SSLPeerUnverifiedException e) {
            return Optional.of("the peer's certificate is not valid now: " + e.getMessage());
        }
    }
}
