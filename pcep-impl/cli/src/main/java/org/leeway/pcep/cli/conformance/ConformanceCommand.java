package org.leeway.pcep.cli.conformance;

import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.conformance.Case;
import org.leeway.pcep.conformance.CaseFormatException;
import org.leeway.pcep.conformance.Catalogue;
import org.leeway.pcep.conformance.JunitReport;
import org.leeway.pcep.conformance.Lab;
import org.leeway.pcep.conformance.Peer;
import org.leeway.pcep.conformance.Result;
import org.leeway.pcep.conformance.Role;
import org.leeway.pcep.conformance.Tester;
import org.leeway.pcep.conformance.TextReport;
import org.leeway.pcep.conformance.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Tests a PCE or a PCC against the four texts. */
@Command(name = "conformance", sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100,
    description = {
        "Test a PCE or a PCC against RFC 9753, the LSP validation draft, RFC 8786 and RFC 8408.",
        "It sends malformed messages, closes sessions and creates LSPs. Use it on lab equipment only."
    },
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {"0:No case failed.", "1:A case failed, or the run could not be completed.", "2:Wrong usage."})
public final class ConformanceCommand implements Callable<Integer> {
    private static final int MAX_CONNECT_SECONDS = 3600;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(names = "--pce", paramLabel = "HOST:PORT", converter = SocketAddressConverter.class,
        description = "Connect to this PCE, once for each case.")
    @Nullable InetSocketAddress pce;

    @Option(names = "--pcc", paramLabel = "HOST:PORT", converter = SocketAddressConverter.class, arity = "0..1",
        fallbackValue = "127.0.0.1:4189",
        description = "Listen for a PCC, which must connect again for each case (default: ${FALLBACK-VALUE}).")
    @Nullable InetSocketAddress pcc;

    @Option(names = "--list", description = "List the cases and contact nobody.")
    boolean list;

    @Option(names = "--only", paramLabel = "ID", split = ",",
        description = "Only these cases and their variants; * stands for any text.")
    List<String> only = new ArrayList<>();

    @Option(names = "--cases", paramLabel = "FILE", description = "Add the cases in this file.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    @Nullable Path junit;

    @Option(names = "--brief", description = "Show the bytes of failed cases only.")
    boolean brief;

    @Option(names = "--from", paramLabel = "ADDRESS", description = "The local address to connect to a PCE from.")
    @Nullable InetAddress from;

    @Option(names = "--connect-timeout", paramLabel = "SECONDS",
        description = "How long to wait for each connection (default: ${DEFAULT-VALUE}).")
    int connectSeconds = 120;

    @Mixin
    LabOptions labOptions = new LabOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (pce != null && pcc != null || pce == null && pcc == null && !list) {
            throw new ParameterException(spec.commandLine(), "give either --pce HOST:PORT or --pcc");
        }
        if (connectSeconds < 1 || connectSeconds > MAX_CONNECT_SECONDS) {
            throw new ParameterException(spec.commandLine(),
                "--connect-timeout must be between 1 and " + MAX_CONNECT_SECONDS);
        }
        final var lab = labOptions.resolve(spec.commandLine());
        final var catalogue = catalogue();
        final var cases = select(pce == null && pcc == null ? catalogue.cases()
            : catalogue.cases(pce == null ? Role.PCC : Role.PCE));
        if (list) {
            cases.forEach(testCase -> print(TextReport.describe(testCase)));
            return ExitCode.OK;
        }
        return run(catalogue, cases, lab).stream().anyMatch(result -> result.verdict() == Verdict.FAIL)
            ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    private List<Result> run(Catalogue catalogue, List<Case> cases, Lab lab) throws IOException, InterruptedException {
        final var results = new ArrayList<Result>();
        // The file is opened first, so that a long run does not end in a file that cannot be written.
        try (var xml = openJunit(); var peer = peer()) {
            try {
                new Tester(catalogue, peer, lab).run(cases, result -> {
                    results.add(result);
                    print(TextReport.describe(result, !brief || result.verdict() == Verdict.FAIL));
                });
            } finally {
                JunitReport.write(results, cases.size() - results.size(), xml);
                if (!results.isEmpty()) {
                    print(List.of(""));
                    print(TextReport.summary(results, cases.size() - results.size()));
                }
            }
        }
        return results;
    }

    private Catalogue catalogue() throws IOException {
        final var catalogue = Catalogue.builtIn();
        for (var file : files) {
            try {
                catalogue.add(file.toString(), Files.readString(file));
            } catch (CaseFormatException e) {
                throw new IOException(e.getMessage(), e);
            } catch (IOException e) {
                throw new IOException("cannot read " + file + " as UTF-8 text", e);
            }
        }
        return catalogue;
    }

    private List<Case> select(List<Case> cases) {
        for (var glob : only) {
            if (cases.stream().noneMatch(testCase -> testCase.matches(glob))) {
                throw new ParameterException(spec.commandLine(), "--only " + glob + " matches no case");
            }
        }
        return cases.stream().filter(testCase -> only.isEmpty() || only.stream().anyMatch(testCase::matches)).toList();
    }

    private Writer openJunit() throws IOException {
        final var file = junit;
        try {
            return file == null ? Writer.nullWriter() : Files.newBufferedWriter(file);
        } catch (IOException e) {
            throw new IOException("cannot write " + file, e);
        }
    }

    private Peer peer() throws IOException {
        final var patience = Duration.ofSeconds(connectSeconds);
        final var address = pcc;
        if (address == null) {
            return new Peer.Pce(Objects.requireNonNull(pce), Optional.ofNullable(from), patience);
        }
        final var listener = new Peer.Pcc(address, patience);
        print(List.of("Waiting for a PCC on " + address.getHostString() + " port " + listener.address().getPort()));
        return listener;
    }

    private void print(List<String> lines) {
        final var out = spec.commandLine().getOut();
        lines.forEach(out::println);
        out.flush();
    }
}
