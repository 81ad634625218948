package org.leeway.pcep.session;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.math.BigInteger;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A certificate authority made for the run, so that no key is kept in the repository. */
public final class Pki {
    public static final Pki TRUSTED = new Pki("trusted");
    public static final Pki OTHER = new Pki("other");

    private final KeyPair keys = newKeys();
    private final X500Principal issuer;
    private final X509Certificate root;

    private Pki(String name) {
        issuer = new X500Principal("CN=" + name);
        root = sign(name, keys, Duration.ofDays(1), true, name);
    }

    /** Returns trust in this authority, for a peer of this name or else of its address. */
    public Trust trust(String... peerName) {
        return new Trust.Authorities(List.of(root), Stream.of(peerName).findFirst());
    }

    /** Issues a certificate to a speaker that trusts {@link #TRUSTED}. */
    public Tls tls(String name) {
        return tls(name, Duration.ofDays(1));
    }

    public Tls tls(String name, Duration timeLeft) {
        return tls("speaker", name, timeLeft);
    }

    public Tls tls(String commonName, String alternativeName, Duration timeLeft) {
        var own = newKeys();
        return new Tls(own.getPrivate(), List.of(sign(commonName, own, timeLeft, false, alternativeName)),
            TRUSTED.trust());
    }

    private X509Certificate sign(String commonName, KeyPair subject, Duration timeLeft, boolean authority,
            String name) {
        var now = Instant.now();
        int kind = NetUtil.isValidIpV4Address(name) ? GeneralName.iPAddress : GeneralName.dNSName;
        try {
            return new JcaX509CertificateConverter().getCertificate(new JcaX509v3CertificateBuilder(issuer,
                BigInteger.valueOf(System.nanoTime()).abs(), Date.from(now.minus(Duration.ofDays(9))),
                Date.from(now.plus(timeLeft)), new X500Principal("CN=" + commonName), subject.getPublic())
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(authority))
                .addExtension(Extension.subjectAlternativeName, false, new GeneralNames(new GeneralName(kind, name)))
                .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate())));
        } catch (IOException | CertificateException | OperatorCreationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static KeyPair newKeys() {
        try {
            var generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(256);
            return generator.generateKeyPair();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
