package org.leeway.pcep.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.impl.action.command.DefaultActionPreparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.shell.client.Stated;
import org.leeway.pcep.shell.view.Answers;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLspInput;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLspOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspRequest;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspRequest.AcceptDown;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PathSetupType;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Request.Objective;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.lsp.request.explicit.path.Hop;

/** Command lines, through Karaf's own parser, to the input of the RPCs. */
class OptionsTest {
    @Test
    void everyConstraintArrivesInTheUnitsOfTheModel() throws Exception {
        final var input = create("--bandwidth 2.5G --delay 12ms --delay-variation 500us --loss 0.25% --te-metric 70 "
            + "--igp-metric 80 --hop-count 6 --msd 4 --exclude-any 0xff000000 --include-any 2 --include-all 0x4 "
            + "--exclude-node Paris --exclude-link a --exclude-link b --exclude-srlg 9 --include-node Z "
            + "--include-node A --disjoint pair --disjoint-type node-srlg --shortest-first --optional delay:7 "
            + "--optional loss --required msd Oslo video Rome");

        assertThat(input.getConstraints().getBandwidth().getMin().getValue().longValue()).isEqualTo(2_500_000_000L);
        assertThat(input.getConstraints().getDelay().getMax().getValue().intValue()).isEqualTo(12_000);
        assertThat(input.getConstraints().getLoss().getPriority()).isNull();
        assertThat(asked(input)).containsExactly(
            "bandwidth | 2.5G | default | |",
            "delay | 12ms | optional, priority 7 | |",
            "delay-variation | 500us | default | |",
            "loss | 0.25% | optional | |",
            "te-metric | 70 | default | |",
            "igp-metric | 80 | default | |",
            "hop-count | 6 | default | |",
            "affinity | exclude-any 0xff000000, include-any 0x2, include-all 0x4 | default | |",
            "exclude | Paris, link a, link b, SRLG 9 | default | |",
            "include | Z, A | default | |",
            "disjoint | group pair, node-srlg, shortest first | default | |",
            "msd | 4 | required | |");
    }

    @Test
    void anLspIsDescribedWhole() throws Exception {
        final var input = create("--from Oslo --type rsvp-te --color 9 --binding-sid 4000 --objective delay "
            + "--path 16002,198.51.100.2,16002 --accept-down sbfd-exhausted 203.0.113.7 video Rome");

        assertThat(List.of(input.getPcc(), input.getSource(), input.getDestination()))
            .containsExactly(Fixtures.address("203.0.113.7"), Fixtures.OSLO, Fixtures.ROME);
        assertThat(input.getPathSetupType()).isEqualTo(PathSetupType.RsvpTe);
        assertThat(input.getObjective()).isEqualTo(Objective.Delay);
        assertThat(input.getColor().intValue()).isEqualTo(9);
        assertThat(input.getBindingSid().getValue().intValue()).isEqualTo(4000);
        assertThat(input.getAcceptDown()).containsExactly(AcceptDown.SbfdExhausted);
        assertThat(input.getExplicitPath().getHop().values().stream().sorted(Comparator.comparing(Hop::getIndex))
            .map(hop -> hop.getHopType().implementedInterface().getSimpleName()))
            .containsExactly("Label", "Address", "Label");
    }

    @Test
    void anUpdateChangesOnlyWhatItNames() throws Exception {
        final var present = create("--bandwidth 1G --delay 5ms --optional delay:3 --loss 1 --optional loss:0 --msd 2 "
            + "--objective delay --path 16002 --accept-down path-unresolved Oslo video Rome");
        final var input = parse(new UpdateCommand(), "--delay 9ms --optional bandwidth --without msd --without path "
            + "Oslo video").input(Fixtures.OSLO, present,
                new Stated(true, Set.of(ConstraintKind.Delay, ConstraintKind.Loss)), present.getConstraints());

        assertThat(asked(input)).containsExactly("bandwidth | 1G | optional | |",
            "delay | 9ms | optional, priority 3 | |", "loss | 1% | optional | |");
        assertThat(input.getConstraints().getLoss().getPriority().getValue().intValue()).isZero();
        assertThat(input.getObjective()).isEqualTo(Objective.Delay);
        assertThat(input.getAcceptDown()).containsExactly(AcceptDown.PathUnresolved);
        assertThat(input.getExplicitPath()).isNull();
    }

    @Test
    void anUpdateLeavesToThePolicyAndTheRouterWhatWasTheirs() throws Exception {
        final var withDefaults = create("--loss 1 --optional loss:0 --objective te-metric Oslo video Rome");
        final var inForce = create("--bandwidth 1G --delay 5ms --optional delay:3 Oslo video Rome").getConstraints();
        final var input = parse(new UpdateCommand(), "--optional delay Oslo video")
            .input(Fixtures.OSLO, withDefaults, new Stated(false, Set.of()), inForce);

        assertThat(asked(input)).containsExactly("delay | 5ms | optional | |", "loss | 1% | optional | |");
        assertThat(input.getConstraints().getLoss().getPriority()).isNull();
        assertThat(input.getObjective()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "--bandwidth 10 Oslo x Rome|--bandwidth: '10' is not a rate such as 100M or 10G",
        "--delay 5000s Oslo x Rome|--delay: '5000s' must be a multiple of 1us, up to 4294.967295s",
        "--delay 0.5us Oslo x Rome|--delay: '0.5us' must be a multiple of 1us, up to 4294.967295s",
        "--loss 0.0000001 Oslo x Rome|--loss: '0.0000001' has more than 6 decimals",
        "--msd 256 Oslo x Rome|--msd: '256' is not a number from 0 to 255",
        "--include-all red Oslo x Rome|--include-all: 'red' is not a mask of 32 bits such as 0x1f",
        "--optional delay Oslo x Rome|--optional: the request has no delay constraint",
        "--msd 1 --optional msd:256 Oslo x Rome|--optional: '256' is not a number from 0 to 255",
        "--msd 1 --optional msd --required msd Oslo x Rome|--optional: msd is also --required",
        "--shortest-first Oslo x Rome|--disjoint-type and --shortest-first need --disjoint",
        "--type srv6 Oslo x Rome|--type: 'srv6' is not one of rsvp-te, sr-mpls",
        "--path 16002,,16003 Oslo x Rome|--path: '' is neither a label nor an address",
        "--binding-sid 3 Oslo x Rome|--binding-sid: '3' is not a number from 16 to 1048575",
        "Oslo x Paris|node 'Paris' has no router-id",
        "Oslo x ro|'ro' is neither an IP address nor a node; did you mean Rome?",
        "Oslo x fe80::1%1|'fe80::1%1' is neither an IP address nor a node"})
    void badInputGetsOneSentence(String line, String sentence) {
        assertThatIllegalArgumentException().isThrownBy(() -> create(line)).withMessage(sentence);
    }

    private static CreateLspInput create(String line) throws Exception {
        return parse(new CreateCommand(), line).input(Fixtures.NODES);
    }

    private static <C extends Action> C parse(C command, String line) throws Exception {
        assertThat(new DefaultActionPreparator().prepare(command, null, List.of((Object[]) line.split(" ")))).isTrue();
        return command;
    }

    private static List<String> asked(LspRequest request) {
        final var lines = Fixtures.shown(screen ->
            Answers.lsp(screen, request.getConstraints(), new CreateLspOutputBuilder().build()));
        return lines.subList(1, lines.size());
    }
}
