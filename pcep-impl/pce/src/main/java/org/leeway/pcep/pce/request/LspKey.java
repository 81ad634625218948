package org.leeway.pcep.pce.request;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import org.leeway.pcep.api.Printable;

/** Names an LSP across sessions: the address from which its router connects, and its symbolic name. */
public record LspKey(InetAddress pcc, String name) {
    @Override
    public String toString() {
        return Printable.of(name) + " on " + NetUtil.toAddressString(pcc);
    }
}
