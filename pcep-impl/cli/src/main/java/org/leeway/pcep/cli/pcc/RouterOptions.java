package org.leeway.pcep.cli.pcc;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.emulator.EmulatedDataPlane;
import org.leeway.pcep.pcc.emulator.Router;
import org.leeway.pcep.session.Capabilities;
import picocli.CommandLine.Option;

/** The flags for what each router has at the start: its resources and its LSPs. */
final class RouterOptions {
    private static final Ero LABELS = Ero.ofLabels(16_001, 16_002, 16_003);
    private static final PcepObject BANDWIDTH = BandwidthObject.requested(125_000);
    private static final PcepObject DELAY = MetricObject.atMost(MetricType.DELAY, 100_000);

    @Option(names = "--lsp", paramLabel = "LSP",
        description = "An LSP as for the add command, such as 'video 192.0.2.4 bandwidth=2G optional:delay=12ms'.")
    List<String> configured = new ArrayList<>();

    @Option(names = "--lsps", paramLabel = "COUNT",
        description = "Generate so many LSPs on each router, with a path and two constraints.")
    String count = "0";

    @Option(names = "--destination", paramLabel = "ADDRESS",
        description = "The destination of the generated LSPs (default: ${DEFAULT-VALUE}).")
    String destination = "192.0.2.1";

    @Option(names = "--delegate", description = "Delegate the generated LSPs.")
    boolean delegate;

    @Option(names = "--label-pool", paramLabel = "FIRST-LAST",
        description = "The labels that can be bound (default: all).")
    @Nullable String labelPool;

    @Option(names = "--taken", paramLabel = "LABELS", description = "Labels that something else has taken.")
    @Nullable String taken;

    @Option(names = "--reachable", paramLabel = "HOPS",
        description = "The only labels and addresses that can be reached (default: all).")
    @Nullable String reachable;

    @Option(names = "--unreachable", paramLabel = "HOPS", description = "Labels and addresses that cannot be reached.")
    @Nullable String unreachable;

    @Option(names = "--sbfd-budget", paramLabel = "COUNT",
        description = "How many SR-MPLS LSPs can be up (default: unlimited).")
    @Nullable String sbfdBudget;

    @Option(names = "--cannot-honor", paramLabel = "KINDS",
        description = "Constraints to ignore if optional and to decline if required, such as bandwidth,delay.")
    @Nullable String cannotHonor;

    /** Returns what gives a new router all this. */
    Consumer<Router> resolve(Capabilities capabilities) {
        var lsps = new ArrayList<LocalLsp>();
        configured.forEach(text -> lsps.add(Flags.read("--lsp", Words.split(text), LspSyntax::parse)));
        generate(capabilities, lsps);
        return router -> {
            change(router, "--label-pool", labelPool, Resources::labelPool);
            change(router, "--taken", taken, Resources::take);
            change(router, "--reachable", reachable,
                hops -> Resources.reach("all", false).andThen(Resources.reach(hops, true)));
            change(router, "--unreachable", unreachable, hops -> Resources.reach(hops, false));
            change(router, "--sbfd-budget", sbfdBudget, Resources::sbfdBudget);
            change(router, "--cannot-honor", cannotHonor, Resources::cannotHonor);
            router.addAll(lsps);
        };
    }

    private void generate(Capabilities capabilities, List<LocalLsp> lsps) {
        long total = Flags.read("--lsps", count, text -> Words.number(text, LspObject.MAX_PLSP_ID));
        var tail = Flags.read("--destination", destination, Addresses::parse);
        boolean segments = capabilities.pathSetupTypes().contains(PathSetupType.SR_MPLS);
        var path = segments ? LABELS : Ero.of(List.of(PrefixHop.strict(tail)));
        var model = LocalLsp.explicit("model", tail, path).withRequired(BANDWIDTH).withOptional(DELAY);
        for (int i = 1; i <= total; i++) {
            lsps.add(new LocalLsp("lsp-" + i, tail, model.setupType(), path, delegate, false, model.constraints(),
                Binding.NONE, segments ? OptionalLong.of(i) : OptionalLong.empty()));
        }
    }

    private static void change(Router router, String flag, @Nullable String value,
            Function<String, Consumer<EmulatedDataPlane>> parser) {
        if (value != null) {
            Flags.read(flag, value, text -> router.change(parser.apply(text)));
        }
    }
}
