package org.leeway.pcep.web;

import com.google.common.base.Ticker;
import java.util.List;
import java.util.Map;
import org.leeway.pcep.web.http.Failure;
import org.leeway.pcep.web.http.PageFiles;
import org.leeway.pcep.web.http.Reply;
import org.leeway.pcep.web.http.Site;
import org.leeway.pcep.web.state.Census;
import org.leeway.pcep.web.state.Recent;
import org.leeway.pcep.web.state.Snapshots;
import org.leeway.pcep.web.view.LspList;
import org.leeway.pcep.web.view.LspView;
import org.leeway.pcep.web.view.Metrics;
import org.leeway.pcep.web.view.Overview;
import org.leeway.pcep.web.view.RouterList;
import org.leeway.pcep.web.view.YangJson;

/** What answers each path below {@code /leeway}. */
final class Routes implements Site {
    /** Shaped as in RESTCONF, so that AAA's rules for an operation can cover both. */
    private static final String OPERATIONS = "/api/operations/leeway-pcep:";

    private final Snapshots snapshots;
    private final Operations operations;
    private final YangJson json;
    private final Recent<Reply> replies;
    private final Recent<Census> censuses;

    Routes(final Snapshots snapshots, final Operations operations, final YangJson json, final Ticker ticker) {
        this.snapshots = snapshots;
        this.operations = operations;
        this.json = json;
        replies = new Recent<>(ticker);
        censuses = new Recent<>(ticker);
    }

    @Override
    public Reply get(final String path, final Map<String, String> query) {
        return switch (path) {
            case "/metrics" -> Metrics.of(census());
            case "/api/overview" -> Reply.json(Overview.of(census()));
            case "/api/topology" -> replies.get(path, () -> Reply.json(json.of(snapshots.topology())));
            case "/api/routers" -> replies.get(List.of(path, query),
                () -> Reply.json(RouterList.of(snapshots, query, json)));
            case "/api/lsps" -> replies.get(List.of(path, query), () -> Reply.json(LspList.of(snapshots, query, json)));
            case "/api/lsp" -> replies.get(List.of(path, query), () -> Reply.json(LspView.of(snapshots, query, json)));
            default -> PageFiles.get(path);
        };
    }

    @Override
    public Reply post(final String path, final String body) {
        if (!path.startsWith(OPERATIONS)) {
            throw Failure.notFound();
        }
        try {
            return Reply.json(operations.invoke(path.substring(OPERATIONS.length()), body));
        } finally {
            // The caller is about to look for what it did.
            replies.forget();
            censuses.forget();
        }
    }

    private Census census() {
        return censuses.get(Census.class, () -> new Census(snapshots.state(), snapshots.topology()));
    }
}
