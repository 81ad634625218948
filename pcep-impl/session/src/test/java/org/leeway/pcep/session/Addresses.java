package org.leeway.pcep.session;

import io.netty.util.NetUtil;
import java.net.InetAddress;

/** Addresses for tests. */
final class Addresses {
    private Addresses() {
    }

    /** Returns the loopback address that is so far above 127.0.0.0. */
    static InetAddress loopback(int host) {
        return of("127.0." + host / 256 + "." + host % 256);
    }

    static InetAddress of(String literal) {
        return NetUtil.createInetAddressFromIpAddressString(literal);
    }
}
