package org.leeway.pcep.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.cert.CertificateEncodingException;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Secrets in, and never out. */
class SecurityTest {
    private static final Tls TLS = Pki.TRUSTED.tls("pce.example");

    @Test
    void readsPem() throws CertificateEncodingException {
        var authority = ((Trust.Authorities) TLS.trust()).certificates().get(0);
        var trust = Trust.Authorities.fromPem(pem("CERTIFICATE", authority.getEncoded()), Optional.empty());
        assertThat(Tls.fromPem(pem("PRIVATE KEY", TLS.key().getEncoded()), chain(), trust)).isEqualTo(TLS);
    }

    @Test
    void saysWhatIsWrongWithAKey() {
        var other = Pki.TRUSTED.tls("pce.example").key().getEncoded();
        assertThatThrownBy(() -> Tls.fromPem(pem("PRIVATE KEY", other), chain(), TLS.trust()))
            .hasMessageContaining("does not belong");
        assertThatThrownBy(() -> Tls.fromPem(pem("EC PRIVATE KEY", other), chain(), TLS.trust()))
            .hasMessageContaining("PKCS #8");
        assertThatThrownBy(() -> Tls.fromPem(pem("PRIVATE KEY", other), "text", TLS.trust()))
            .hasMessageContaining("X.509");
        assertThatThrownBy(() -> new Trust.Fingerprints(Set.of("ab:cd"))).hasMessageContaining("64");
        assertThatThrownBy(() -> new Md5Key("x".repeat(81))).hasMessageContaining("80").hasMessageNotContaining("xx");
    }

    @Test
    void showsNoSecret() {
        var security = Security.NONE.withTls(TLS).withMd5Key(new Md5Key("secret"));
        assertThat(SessionConfig.PCE.withSecurity(security).toString())
            .endsWith("Security[tls=Optional[Tls[CN=speaker]], md5Key=Optional[Md5Key[hidden]]]]");
    }

    @ParameterizedTest
    @CsvSource({"192.0.2.128,25,192.0.2.255,true", "192.0.2.128,25,192.0.2.127,false", "0.0.0.0,0,203.0.113.1,true",
        "192.0.2.1,32,192.0.2.1,true", "0.0.0.0,0,2001:db8::1,false", "fd00::,8,fdff::1,true", "fd00::,8,fe00::,false"})
    void prefixesMatchByTheirBits(String address, int length, String peer, boolean inside) {
        assertThat(new Admission.Prefix(Addresses.of(address), length).contains(Addresses.of(peer))).isEqualTo(inside);
    }

    private static String chain() throws CertificateEncodingException {
        return pem("CERTIFICATE", TLS.chain().get(0).getEncoded());
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n" + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + label
            + "-----\n";
    }
}
