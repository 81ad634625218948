package org.leeway.pcep.cli.pcc;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.Lsp;
import org.leeway.pcep.pcc.emulator.EmulatedDataPlane;
import org.leeway.pcep.pcc.emulator.Router;

/** The commands that change and show the routers while they run. */
final class Console {
    /** A command that takes exactly the arguments of its usage, or any number if that ends in an ellipsis. */
    private record Verb(String usage, String help, Consumer<List<String>> action) {
        boolean accepts(List<String> arguments) {
            return usage.endsWith("...]") || arguments.size() == Words.split(usage).size() - 1;
        }
    }

    private final Map<String, Verb> verbs = new LinkedHashMap<>();
    private final List<Router> routers;
    private final PrintWriter out;
    private final PrintWriter errors;
    private List<Router> chosen;
    private boolean quit;

    Console(List<Router> routers, PrintWriter out, PrintWriter errors) {
        this.routers = routers;
        this.out = out;
        this.errors = errors;
        chosen = routers;
        define("routers", "List the routers.", arguments -> routers.forEach(router -> out.println(summary(router))));
        define("use ADDRESS|all", "Choose the routers that the other commands act on; at first, all.",
            arguments -> use(arguments.get(0)));
        define("capabilities", "Show what was advertised, received and negotiated.", arguments -> show(router ->
            Descriptions.capabilities(router.config().session().capabilities(), router.negotiation())));
        define("lsps [NAME...]", "Show the LSPs.", names -> show(router -> router.lsps().stream()
            .filter(lsp -> names.isEmpty() || names.contains(lsp.name())).map(Descriptions::line).toList()));
        define("resources", "Show the data plane's resources.", arguments -> show(Router::resources));
        defineLspVerbs();
        change("pool FIRST-LAST", "Set the labels that can be bound.", Resources::labelPool);
        change("take LABEL,...", "Give labels to something other than an LSP.", Resources::take);
        change("free LABEL,...", "Free labels that were taken.", Resources::free);
        change("reachable HOP,...|all", "Make labels or addresses reachable.", hops -> Resources.reach(hops, true));
        change("unreachable HOP,...|all", "Make them unreachable.", hops -> Resources.reach(hops, false));
        change("sbfd COUNT|unlimited", "Set the S-BFD budget; each SR-MPLS LSP that is up uses one.",
            Resources::sbfdBudget);
        change("cannot-honor KIND,...|nothing", "Set the constraints that cannot be honored.", Resources::cannotHonor);
        define("drop", "End the session and connect again.", arguments -> each(Router::dropConnection));
        define("disconnect", "End the session and stay away.", arguments -> each(Router::disconnect));
        define("connect", "Connect now.", arguments -> each(Router::connect));
        define("help", "Show this list.", arguments -> help());
        define("quit", "Close the sessions and exit.", arguments -> quit = true);
    }

    /** Runs commands until the input ends or one of them is quit. Returns whether it was quit. */
    boolean read(BufferedReader input) throws IOException {
        for (var line = input.readLine(); line != null; line = quit ? null : input.readLine()) {
            var words = Words.split(line);
            if (!words.isEmpty() && !words.get(0).startsWith("#")) {
                attempt("", () -> run(words.get(0), words.subList(1, words.size())));
                out.flush();
            }
        }
        return quit;
    }

    private void defineLspVerbs() {
        define("add NAME DESTINATION [SETTING...]", "Configure an LSP; see below.", arguments -> {
            var lsp = LspSyntax.parse(arguments);
            each(router -> router.add(lsp));
        });
        define("remove NAME", "Remove an LSP.", arguments -> each(router -> router.remove(arguments.get(0))));
        define("delegate NAME", "Give the PCE control of a configured LSP.",
            arguments -> each(router -> router.setDelegate(arguments.get(0), true)));
        define("revoke NAME", "Take it back.",
            arguments -> each(router -> router.setDelegate(arguments.get(0), false)));
    }

    private void define(String usage, String help, Consumer<List<String>> action) {
        verbs.put(Words.split(usage).get(0), new Verb(usage, help, action));
    }

    private void change(String usage, String help, Function<String, Consumer<EmulatedDataPlane>> parser) {
        define(usage, help, arguments -> {
            var change = parser.apply(arguments.get(0));
            each(router -> router.change(change));
        });
    }

    private void run(String name, List<String> arguments) {
        var verb = verbs.get(name);
        if (verb == null) {
            throw Words.bad(name, "a command; try help");
        }
        if (!verb.accepts(arguments)) {
            throw new IllegalArgumentException("write " + verb.usage());
        }
        verb.action().accept(arguments);
    }

    private void use(String address) {
        var wanted = "all".equals(address) ? null : Addresses.parse(address);
        var found = routers.stream().filter(router -> wanted == null || router.config().source().equals(wanted))
            .toList();
        if (found.isEmpty()) {
            throw Words.bad(address, "the address of a router; try routers");
        }
        chosen = found;
    }

    // One router's refusal does not stop the others.
    private void each(Consumer<Router> action) {
        chosen.forEach(router -> attempt(name(router) + ": ", () -> action.accept(router)));
    }

    private void attempt(String prefix, Runnable action) {
        try {
            action.run();
        } catch (IllegalArgumentException e) {
            errors.println("leeway: " + prefix + e.getMessage());
            errors.flush();
        }
    }

    private void show(Function<Router, List<String>> lines) {
        each(router -> {
            var shown = lines.apply(router);
            out.println(name(router) + (shown.isEmpty() ? ": none" : ":"));
            shown.forEach(line -> out.println("  " + line));
        });
    }

    private void help() {
        verbs.values().forEach(verb -> out.println("%-34s %s".formatted(verb.usage(), verb.help())));
        out.println();
        LspSyntax.HELP.forEach(out::println);
    }

    private static String summary(Router router) {
        var lsps = router.lsps();
        return "%s: router-id %s, %s, %d of %d LSPs up".formatted(name(router),
            Addresses.text(router.config().routerId()), router.isSynchronized() ? "synchronized" : "not synchronized",
            lsps.stream().filter(Lsp::up).count(), lsps.size());
    }

    private static String name(Router router) {
        return Addresses.text(router.config().source());
    }
}
