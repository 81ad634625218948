package org.leeway.pcep.session.transport;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import org.leeway.pcep.session.Trust;

/** Checks whom a trusted certificate names (RFC 8253 3.4). The JDK does this only for a TLS server's. */
final class PeerIdentity {
    // RFC 5280 4.2.1.6
    private static final Integer DNS_NAME = 2;
    private static final Integer IP_ADDRESS = 7;

    private PeerIdentity() {
    }

    /** Returns why the peer of a finished handshake is not the one expected, if it is not. */
    static Optional<String> objection(SSLSession session, Trust trust, InetAddress peer) {
        try {
            var certificate = (X509Certificate) session.getPeerCertificates()[0];
            // Nothing else checks the dates of a certificate that is trusted as it is.
            certificate.checkValidity();
            if (trust instanceof Trust.Authorities authorities) {
                var expected = canonical(authorities.peerName().orElse(NetUtil.toAddressString(peer)));
                var names = names(certificate,
                    NetUtil.createInetAddressFromIpAddressString(expected) == null ? DNS_NAME : IP_ADDRESS);
                if (names.stream().map(PeerIdentity::canonical).noneMatch(expected::equals)) {
                    return Optional.of("the peer's certificate names " + names + ", not " + expected);
                }
            }
            return Optional.empty();
        } catch (CertificateException | SSLPeerUnverifiedException | InvalidNameException e) {
            return Optional.of("the peer's certificate is not valid: " + e.getMessage());
        }
    }

    /** Returns the alternative names of a kind, or the common names if there are none. */
    private static List<String> names(X509Certificate certificate, Integer kind)
            throws CertificateException, InvalidNameException {
        var alternatives = Stream.ofNullable(certificate.getSubjectAlternativeNames()).flatMap(Collection::stream)
            .filter(name -> kind.equals(name.get(0))).map(name -> name.get(1).toString()).toList();
        return !alternatives.isEmpty() ? alternatives
            : new LdapName(certificate.getSubjectX500Principal().getName()).getRdns().stream()
                .filter(part -> "CN".equals(part.getType())).map(part -> part.getValue().toString()).toList();
    }

    private static String canonical(String name) {
        var address = NetUtil.createInetAddressFromIpAddressString(name);
        return address == null ? name.toLowerCase(Locale.ROOT) : NetUtil.toAddressString(address);
    }
}
