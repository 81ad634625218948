package org.leeway.pcep.pcc;

import java.util.OptionalInt;
import java.util.Set;
import org.leeway.pcep.api.tlv.DownCause;

/**
 * What the data plane has made of an LSP.
 *
 * @param up whether it carries traffic
 * @param bindingLabel the label that it holds, also while it is down
 * @param heldFor the failures that keep it down
 * @param lspId the LSP ID of its latest path; 0 until it has been up (RFC 8231 section 7.3.1)
 */
public record Forwarding(boolean up, OptionalInt bindingLabel, Set<DownCause> heldFor, int lspId) {
    static final Forwarding NONE = new Forwarding(false, OptionalInt.empty(), Set.of(), 0);

    public Forwarding {
        heldFor = Set.copyOf(heldFor);
    }
}
