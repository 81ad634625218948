package org.leeway.pcep.session;

import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The two ways to authenticate a PCEPS peer (RFC 8253 3.4). */
public sealed interface Trust {
    /**
     * The peer's certificate leads to one of these authorities, and names the peer.
     *
     * @param peerName the DNS name or IP address that it must hold; if empty, the address of the connection
     */
    record Authorities(List<X509Certificate> certificates, Optional<String> peerName) implements Trust {
        public Authorities {
            certificates = List.copyOf(certificates);
            if (certificates.isEmpty()) {
                throw new IllegalArgumentException("TLS needs at least one trusted authority");
            }
        }

        /** Reads the authorities from PEM text. */
        public static Authorities fromPem(String pem, Optional<String> peerName) {
            return new Authorities(Tls.certificates(pem), peerName);
        }
    }

    /**
     * The peer's certificate is one of these.
     *
     * @param sha256 the SHA-256 of each certificate's DER, in hexadecimal, with or without colons
     */
    record Fingerprints(Set<String> sha256) implements Trust {
        public Fingerprints {
            sha256 = Set.copyOf(sha256.stream().map(text -> text.replace(":", "").toLowerCase(Locale.ROOT)).toList());
            if (sha256.isEmpty() || !sha256.stream().allMatch(text -> text.matches("[0-9a-f]{64}"))) {
                throw new IllegalArgumentException("TLS needs at least one fingerprint, each of 64 hexadecimal digits");
            }
        }
    }
}
