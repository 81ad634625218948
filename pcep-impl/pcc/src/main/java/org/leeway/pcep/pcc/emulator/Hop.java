package org.leeway.pcep.pcc.emulator;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.pcc.Addresses;

/** Something that a path passes, and that a router may be unable to reach. */
public sealed interface Hop {
    /** A segment, by its label. */
    record Label(int label) implements Hop {
        public Label {
            if (label < 0 || label > Binding.Specified.MAX_LABEL) {
                throw new IllegalArgumentException("a label must be 0 to " + Binding.Specified.MAX_LABEL);
            }
        }

        @Override
        public String toString() {
            return Integer.toString(label);
        }
    }

    /** An RSVP-TE hop, or the node or far end that a segment names. */
    record Address(InetAddress address) implements Hop {
        @Override
        public String toString() {
            return Addresses.text(address);
        }
    }

    /** Parses a label or an IP address. */
    static Hop parse(String text) {
        if (text.matches("\\d{1,9}")) {
            return new Label(Integer.parseInt(text));
        }
        if (!NetUtil.isValidIpV4Address(text) && !NetUtil.isValidIpV6Address(text)) {
            throw new IllegalArgumentException("'" + Printable.of(text) + "' is neither a label nor an IP address");
        }
        return new Address(Addresses.parse(text));
    }
}
