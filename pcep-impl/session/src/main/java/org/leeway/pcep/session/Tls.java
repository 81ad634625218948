package org.leeway.pcep.session;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.leeway.pcep.api.Printable;

/**
 * PCEPS (RFC 8253): who we are, and whom we trust. A session with this never runs in clear text.
 *
 * @param key our private key; it never appears in text
 * @param chain our certificate, then any intermediate ones
 * @param trust how the peer is authenticated
 */
public record Tls(PrivateKey key, List<X509Certificate> chain, Trust trust) {
    private static final Pattern PKCS8 =
        Pattern.compile("-----BEGIN PRIVATE KEY-----([A-Za-z0-9+/=\\s]+)-----END PRIVATE KEY-----");

    public Tls {
        chain = List.copyOf(chain);
        requirePair(key, first(chain));
    }

    /** Reads an unencrypted PKCS #8 key and its certificate chain from PEM text. */
    public static Tls fromPem(String keyPem, String chainPem, Trust trust) {
        var chain = certificates(chainPem);
        var matcher = PKCS8.matcher(keyPem);
        if (!matcher.find()) {
            throw new IllegalArgumentException("the private key must be unencrypted PKCS #8 in PEM (BEGIN PRIVATE "
                + "KEY); 'openssl pkcs8 -topk8 -nocrypt' converts other forms");
        }
        var algorithm = first(chain).getPublicKey().getAlgorithm();
        try {
            var spec = new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(matcher.group(1)));
            return new Tls(KeyFactory.getInstance(algorithm).generatePrivate(spec), chain, trust);
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException("the private key is not an " + algorithm + " key like the certificate's",
                e);
        }
    }

    @Override
    public String toString() {
        return "Tls[" + Printable.of(first(chain).getSubjectX500Principal().getName()) + "]";
    }

    /** Reads certificates from PEM text. */
    public static List<X509Certificate> certificates(String pem) {
        try {
            return CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(pem.getBytes(StandardCharsets.UTF_8))).stream()
                .map(X509Certificate.class::cast)
                .toList();
        } catch (CertificateException e) {
            throw new IllegalArgumentException("the certificates are not X.509 in PEM (BEGIN CERTIFICATE)", e);
        }
    }

    private static X509Certificate first(List<X509Certificate> chain) {
        if (chain.isEmpty()) {
            throw new IllegalArgumentException("TLS needs a certificate of our own");
        }
        return chain.get(0);
    }

    // Found now, a mismatch is a clear error. Found in a handshake, it is an obscure alert at the peer.
    private static void requirePair(PrivateKey key, X509Certificate certificate) {
        var algorithm = switch (key.getAlgorithm()) {
            case "EC" -> "SHA256withECDSA";
            case "RSA" -> "SHA256withRSA";
            case "EdDSA", "Ed25519", "Ed448" -> "EdDSA";
            default -> throw new IllegalArgumentException("the private key must be EC, RSA or EdDSA");
        };
        var mismatch = "the private key does not belong to the first certificate";
        try {
            var signer = Signature.getInstance(algorithm);
            signer.initSign(key);
            var verifier = Signature.getInstance(algorithm);
            verifier.initVerify(certificate.getPublicKey());
            if (!verifier.verify(signer.sign())) {
                throw new IllegalArgumentException(mismatch);
            }
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException(mismatch, e);
        }
    }
}
