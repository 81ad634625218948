package org.leeway.pcep.session;

import java.util.Optional;

/** How a connection is protected: by TLS, by TCP-MD5, by both or by neither. */
public record Security(Optional<Tls> tls, Optional<Md5Key> md5Key) {
    /** Clear text. */
    public static final Security NONE = new Security(Optional.empty(), Optional.empty());

    /** Tells whether a peer would be authenticated in the same way. Our own certificate may differ. */
    public boolean admitsSamePeers(Security other) {
        return md5Key.equals(other.md5Key) && tls.map(Tls::trust).equals(other.tls.map(Tls::trust));
    }

    /** Returns this protection with PCEPS. */
    public Security withTls(Tls value) {
        return new Security(Optional.of(value), md5Key);
    }

    /** Returns this protection with TCP-MD5. */
    public Security withMd5Key(Md5Key value) {
        return new Security(tls, Optional.of(value));
    }
}
