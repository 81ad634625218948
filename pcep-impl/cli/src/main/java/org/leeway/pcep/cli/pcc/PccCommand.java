package org.leeway.pcep.cli.pcc;

import static java.util.Objects.requireNonNull;

import io.netty.util.NetUtil;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.cli.conformance.SocketAddressConverter;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.emulator.Emulator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs emulated routers until it is told to quit. */
@Command(name = "pcc", sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 110,
    description = "Emulate routers that connect to a PCE.",
    footer = "%nWhile it runs it takes commands on standard input: type help. It ends at quit or Ctrl-C.")
public final class PccCommand implements Callable<Integer> {
    private static final int PCEP_PORT = 4189;

    @Spec
    @Nullable CommandSpec spec;

    @Option(names = "--pce", paramLabel = "HOST:PORT", converter = SocketAddressConverter.class, split = ",",
        description = "The PCE, or the members of a cluster to try in turn (default: 127.0.0.1:" + PCEP_PORT + ").")
    List<InetSocketAddress> pces = List.of(new InetSocketAddress(Addresses.parse("127.0.0.1"), PCEP_PORT));

    @Option(names = "--source", paramLabel = "ADDRESS",
        description = "The first router's address; the others count up (default: 127.0.0.2 for a PCE on loopback).")
    @Nullable String source;

    @Option(names = "--router-id", paramLabel = "ADDRESS",
        description = "The first router's router-id; the others count up (default: its address).")
    @Nullable String routerId;

    @Option(names = "--routers", paramLabel = "COUNT", description = "How many routers (default: ${DEFAULT-VALUE}).")
    int count = 1;

    @Option(names = "--quiet", description = "Do not print the changes of LSPs.")
    boolean quiet;

    @Mixin
    RouterOptions router = new RouterOptions();

    @Mixin
    SessionOptions session = new SessionOptions();

    @Mixin
    PolicyOptions policy = new PolicyOptions();

    @Mixin
    SecurityOptions security = new SecurityOptions();

    private final InputStream input;

    public PccCommand() {
        this(System.in);
    }

    PccCommand(InputStream input) {
        this.input = input;
    }

    @Override
    public Integer call() throws IOException {
        var command = requireNonNull(spec).commandLine();
        try (var emulator = new Emulator()) {
            try {
                start(emulator, command.getOut());
            } catch (IllegalArgumentException e) {
                throw new ParameterException(command, e.getMessage(), e);
            }
            // At Ctrl-C the PCE gets a Close.
            Runtime.getRuntime().addShutdownHook(new Thread(emulator::close, "leeway-pcc-stop"));
            if (!new Console(emulator.routers(), command.getOut(), command.getErr())
                    .read(new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8)))) {
                Thread.sleep(Long.MAX_VALUE);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return CommandLine.ExitCode.OK;
    }

    private void start(Emulator emulator, PrintWriter out) throws IOException {
        if (count < 1 || count > Emulator.MAX_ROUTERS) {
            throw new IllegalArgumentException("--routers must be 1 to " + Emulator.MAX_ROUTERS);
        }
        // Each PCE must suit the source.
        var address = pces.stream().map(this::firstAddress).toList().get(0);
        if (pces.stream().anyMatch(pce -> pce.getAddress().getClass() != address.getClass())) {
            throw new IllegalArgumentException("the addresses of --pce must be of one family");
        }
        var first = new PccConfig(pces, address,
            routerId == null ? address : Flags.read("--router-id", routerId, Addresses::parse),
            session.resolve().withSecurity(security.resolve()), policy.policy(), policy.timeouts());
        var equip = router.resolve(first.session().capabilities());
        var events = new EventLog(out, !quiet);
        for (int i = 0; i < count; i++) {
            var config = first.plus(i);
            requireLocal(config.source());
            equip.accept(emulator.add(config, events.listenerFor(config.source())));
        }
        out.println("Connecting %d %s from %s to %s. Type help for the commands.".formatted(count,
            count == 1 ? "router" : "routers", Addresses.text(address),
            pces.stream().map(NetUtil::toSocketAddressString).collect(Collectors.joining(" or "))));
        out.flush();
        events.start();
        emulator.connect();
    }

    private InetAddress firstAddress(InetSocketAddress pce) {
        var target = pce.getAddress();
        if (pce.getPort() == 0) {
            throw new IllegalArgumentException("--pce needs a port from 1 to 65535");
        }
        if (source == null) {
            if (!target.isLoopbackAddress()) {
                throw new IllegalArgumentException("a PCE that is not on loopback needs --source");
            }
            return target instanceof Inet4Address ? Addresses.parse("127.0.0.2") : target;
        }
        var address = Flags.read("--source", source, Addresses::parse);
        if (address.getClass() != target.getClass() || address.isAnyLocalAddress()) {
            throw new IllegalArgumentException("--source must be one address, of the same family as --pce");
        }
        return address;
    }

    private static void requireLocal(InetAddress address) throws IOException {
        try (var probe = new Socket()) {
            probe.bind(new InetSocketAddress(address, 0));
        } catch (IOException e) {
            throw new IOException("cannot use " + Addresses.text(address) + " as a source: " + e.getMessage(), e);
        }
    }
}
