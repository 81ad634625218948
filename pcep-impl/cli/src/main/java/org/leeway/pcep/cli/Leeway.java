package org.leeway.pcep.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.cli.bench.BenchCommand;
import org.leeway.pcep.cli.cluster.ClusterCommand;
import org.leeway.pcep.cli.conformance.ConformanceCommand;
import org.leeway.pcep.cli.demo.DemoCommand;
import org.leeway.pcep.cli.pcc.PccCommand;
import org.leeway.pcep.cli.start.StartCommand;
import org.leeway.pcep.cli.topology.TopologyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point of the command line. */
@Command(name = "leeway", description = "Tools for Leeway, a stateful PCE for OpenDaylight.", subcommands = {
    DemoCommand.class,
    BenchCommand.class,
    StartCommand.class,
    ClusterCommand.class,
    ConformanceCommand.class,
    PccCommand.class,
    TopologyCommand.class,
})
public final class Leeway {
    @Option(names = {"-h", "--help"}, usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
    boolean help;

    private Leeway() {
    }

    public static void main(final String[] args) {
        System.exit(commandLine().execute(args));
    }

    /** Returns the parser with all commands. A command reports a failure by throwing an {@link IOException}. */
    public static CommandLine commandLine() {
        return new CommandLine(new Leeway())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((cause, args) -> {
                final CommandLine command = cause.getCommandLine();
                if (args.length == 0) {
                    command.usage(command.getErr());
                } else {
                    complain(command, cause.getMessage() + " (see " + command.getCommandSpec().qualifiedName()
                        + " --help)");
                }
                return ExitCode.USAGE;
            })
            .setExecutionExceptionHandler(Leeway::failed);
    }

    private static int failed(final Exception cause, final CommandLine command, final ParseResult parsed) {
        final Exception failure = cause instanceof UncheckedIOException unchecked ? unchecked.getCause() : cause;
        if (!(failure instanceof IOException)) {
            // A defect, so the stack trace is wanted.
            throw new IllegalStateException(cause);
        }
        complain(command, failure.getMessage() == null ? failure.toString() : failure.getMessage());
        return ExitCode.SOFTWARE;
    }

    private static void complain(final CommandLine command, final String message) {
        command.getErr().println("leeway: " + Printable.of(message));
    }
}
