package org.leeway.pcep.mdsal.tree;

import static org.leeway.pcep.mdsal.tree.YangModule.PCEP;

import com.google.common.collect.ImmutableMap;
import java.net.InetAddress;
import org.leeway.pcep.pce.request.LspKey;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;

/** Every datastore path that Leeway uses. */
public final class Paths {
    public static final YangInstanceIdentifier SETTINGS = YangInstanceIdentifier.of(PCEP.id("pcep"));
    public static final YangInstanceIdentifier TED = YangInstanceIdentifier.of(YangModule.TED.id("ted"));
    public static final YangInstanceIdentifier INTENTS = YangInstanceIdentifier.of(PCEP.id("intents"));
    public static final YangInstanceIdentifier WITHDRAWALS = YangInstanceIdentifier.of(PCEP.id("withdrawals"));
    public static final YangInstanceIdentifier STATE = YangInstanceIdentifier.of(PCEP.id("pcep-state"));
    public static final YangInstanceIdentifier ACTIVE_SINCE = STATE.node(PCEP.id("active-since"));
    public static final YangInstanceIdentifier LISTEN_STATE = STATE.node(PCEP.id("listen"));

    private Paths() {
    }

    public static YangInstanceIdentifier intent(final LspKey key) {
        return entry(INTENTS, intentId(key));
    }

    public static YangInstanceIdentifier withdrawal(final LspKey key) {
        return entry(WITHDRAWALS, withdrawalId(key));
    }

    public static YangInstanceIdentifier intentState(final NodeIdentifierWithPredicates intent) {
        return entry(STATE, intent);
    }

    public static YangInstanceIdentifier pcc(final InetAddress address) {
        return entry(STATE, pccId(address)).toOptimized();
    }

    public static YangInstanceIdentifier stale(final YangInstanceIdentifier pcc) {
        return pcc.node(PCEP.id("stale"));
    }

    public static YangInstanceIdentifier session(final YangInstanceIdentifier pcc) {
        return pcc.node(PCEP.id("session"));
    }

    public static YangInstanceIdentifier statistics(final YangInstanceIdentifier pcc) {
        return session(pcc).node(PCEP.id("statistics"));
    }

    public static YangInstanceIdentifier lsp(final YangInstanceIdentifier pcc, final NodeIdentifierWithPredicates lsp) {
        return entry(pcc, lsp);
    }

    public static NodeIdentifierWithPredicates pccId(final InetAddress address) {
        return Builder.id("pcc", "address", Values.address(address));
    }

    public static NodeIdentifierWithPredicates lspId(final int plspId) {
        return Builder.id("lsp", "plsp-id", Uint32.valueOf(plspId));
    }

    public static NodeIdentifierWithPredicates intentId(final LspKey key) {
        return keyed("intent", key);
    }

    public static NodeIdentifierWithPredicates withdrawalId(final LspKey key) {
        return keyed("withdrawal", key);
    }

    private static NodeIdentifierWithPredicates keyed(final String list, final LspKey key) {
        return NodeIdentifierWithPredicates.of(PCEP.qname(list),
            ImmutableMap.of(PCEP.qname("pcc"), Values.address(key.pcc()), PCEP.qname("name"), key.name()));
    }

    private static YangInstanceIdentifier entry(final YangInstanceIdentifier parent,
            final NodeIdentifierWithPredicates id) {
        return parent.node(PCEP.id(id.getNodeType().getLocalName())).node(id);
    }
}
