package org.leeway.pcep.cli.pcc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.leeway.pcep.pcc.Dialect;
import org.leeway.pcep.pcc.Policy;
import org.leeway.pcep.pcc.Timeouts;
import picocli.CommandLine.Option;

/** The flags for what the RFCs leave to a router's operator. */
final class PolicyOptions {
    @Option(names = "--dialect", paramLabel = "DIALECT",
        description = "standard, or vendor for the color and binding of Cisco and FRR (default: ${DEFAULT-VALUE}).")
    String dialect = Words.of(Policy.DEFAULT.dialect());

    @Option(names = "--max-lsps", paramLabel = "COUNT",
        description = "The most LSPs on a router (default: ${DEFAULT-VALUE}).")
    int maxLsps = Policy.DEFAULT.maxLsps();

    @Option(names = "--policy", paramLabel = "OPTION", split = ",",
        description = "Any of refuse-override, binding-fallback and obey-administrative.")
    List<String> options = new ArrayList<>();

    @Option(names = "--on-empty-ero", paramLabel = "CHOICE",
        description = "tear-down, keep or revoke (default: ${DEFAULT-VALUE}).")
    String onEmptyEro = Words.of(Policy.DEFAULT.onEmptyEro());

    @Option(names = "--redelegation-timeout", paramLabel = "TIME",
        description = "How long delegations outlast a session (default: ${DEFAULT-VALUE}).")
    String redelegation = Timeouts.DEFAULT.redelegation().toSeconds() + "s";

    @Option(names = "--state-timeout", paramLabel = "TIME",
        description = "How long a PCE's state outlasts its control, or never (default: ${DEFAULT-VALUE}).")
    String state = Timeouts.DEFAULT.state().toSeconds() + "s";

    @Option(names = "--reconnect", paramLabel = "TIME",
        description = "The first wait to reconnect; it doubles, up to 16 times as long (default: ${DEFAULT-VALUE}).")
    String reconnect = Timeouts.DEFAULT.minBackoff().toSeconds() + "s";

    Policy policy() {
        return Flags.read("--max-lsps", maxLsps, new Policy(0, options.stream()
                .map(option -> Flags.read("--policy", option, text -> Words.constant(Policy.Option.class, text)))
                .collect(Collectors.toSet()),
            Flags.read("--on-empty-ero", onEmptyEro, text -> Words.constant(Policy.OnEmptyEro.class, text)),
            Flags.read("--dialect", dialect, text -> Words.constant(Dialect.class, text)))::withMaxLsps);
    }

    Timeouts timeouts() {
        var defaults = Timeouts.DEFAULT;
        long growth = defaults.maxBackoff().dividedBy(defaults.minBackoff());
        return Flags.read("--reconnect", reconnect,
                text -> defaults.withBackoff(Words.duration(text), Words.duration(text).multipliedBy(growth)))
            .withCleanup(Flags.read("--redelegation-timeout", redelegation, Words::duration),
                Flags.read("--state-timeout", state, Words::duration));
    }
}
