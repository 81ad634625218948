package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import java.net.Inet4Address;
import java.net.InetAddress;
import org.leeway.pcep.api.internal.Require;

/** The RSVP identifiers of one path of an LSP, for IPv4 or IPv6 (RFC 8231 section 7.3.1). */
public record LspIdentifiersTlv(InetAddress sender, int lspId, int tunnelId, InetAddress extendedTunnelId,
        InetAddress endpoint) implements Tlv {
    public static final int TYPE_IPV4 = 18;
    public static final int TYPE_IPV6 = 19;

    public LspIdentifiersTlv {
        requireNonNull(sender);
        Require.unsigned("lspId", lspId, 16);
        Require.unsigned("tunnelId", tunnelId, 16);
        requireNonNull(extendedTunnelId);
        requireNonNull(endpoint);
        Require.sameFamily(sender, extendedTunnelId);
        Require.sameFamily(sender, endpoint);
    }

    /** Returns identifiers whose extended tunnel ID is the sender, as is usual. */
    public static LspIdentifiersTlv of(final InetAddress sender, final int lspId, final int tunnelId,
            final InetAddress endpoint) {
        return new LspIdentifiersTlv(sender, lspId, tunnelId, sender, endpoint);
    }

    /** Whether every field is zero, which stands for all paths of the LSP. */
    public boolean allPaths() {
        return lspId == 0 && tunnelId == 0 && sender.isAnyLocalAddress() && extendedTunnelId.isAnyLocalAddress()
            && endpoint.isAnyLocalAddress();
    }

    @Override
    public int type() {
        return sender instanceof Inet4Address ? TYPE_IPV4 : TYPE_IPV6;
    }
}
