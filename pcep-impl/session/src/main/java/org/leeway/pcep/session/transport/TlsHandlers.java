package org.leeway.pcep.session.transport;

import io.netty.buffer.ByteBufAllocator;
import io.netty.handler.ssl.ClientAuth;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslProvider;
import io.netty.handler.ssl.util.FingerprintTrustManagerFactory;
import java.util.List;
import javax.net.ssl.SSLException;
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

    /** Makes a handler with a context of its own: a resumed TLS session would skip the check of the chain. */
    static SslHandler create(Tls tls, Role role, ByteBufAllocator allocator) throws SSLException {
        // The key store exists only in memory, where the default one's key stretching would just cost time.
        var builder = (role == Role.PCE ? SslContextBuilder.forServer(tls.key(), tls.chain())
                : SslContextBuilder.forClient().keyManager(tls.key(), tls.chain()))
            .sslProvider(SslProvider.JDK).keyStoreType("JKS").protocols("TLSv1.3", "TLSv1.2").ciphers(CIPHERS)
            .clientAuth(ClientAuth.REQUIRE);
        if (tls.trust() instanceof Trust.Authorities authorities) {
            builder.trustManager(authorities.certificates());
        } else if (tls.trust() instanceof Trust.Fingerprints fingerprints) {
            builder.trustManager(
                FingerprintTrustManagerFactory.builder("SHA-256").fingerprints(fingerprints.sha256()).build());
        }
        var handler = builder.build().newHandler(allocator);
        // The session's own timer bounds the handshake.
        handler.setHandshakeTimeoutMillis(0);
        return handler;
    }
}
