package org.leeway.pcep.cli.start;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.cli.controller.Karaf;
import org.leeway.pcep.cli.controller.Locations;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the distribution in the foreground, with what it has stored. */
@Command(name = "start", sortOptions = false,
    description = "Run the controller in the foreground, with its stored configuration, topology and intents.",
    footer = "%nAn address is kept in etc/ for later starts. One that is not a loopback address is refused while a "
        + "default password stands.")
public final class StartCommand implements Callable<Integer> {
    /** Karaf's status when it asks to be started again, as a member does that its cluster has given up. */
    private static final int RESTART = 10;

    @Spec
    CommandSpec spec;

    @Option(names = "--http-address", paramLabel = "ADDRESS", description = "Where RESTCONF listens; 0.0.0.0 for all.")
    @Nullable String httpAddress;

    @Option(names = "--ssh-address", paramLabel = "ADDRESS", description = "Where the console listens.")
    @Nullable String sshAddress;

    private Optional<Process> running = Optional.empty();
    private boolean stopping;

    @Override
    public Integer call() throws IOException, InterruptedException {
        final var moves = new EnumMap<Listener, String>(Listener.class);
        Optional.ofNullable(httpAddress).ifPresent(text -> moves.put(Listener.RESTCONF, parse("--http-address", text)));
        Optional.ofNullable(sshAddress).ifPresent(text -> moves.put(Listener.SSH, parse("--ssh-address", text)));
        final var etc = new Etc(Karaf.require(Locations.distribution()));
        refuseExposedDefaults(etc, moves);
        for (var move : moves.entrySet()) {
            move.getKey().move(etc, move.getValue());
        }

        final PrintWriter out = spec.commandLine().getOut();
        out.printf("Starting the controller, with RESTCONF on %s and SSH on %s. Ctrl-C stops it.%nIts log is %s%n",
            Listener.RESTCONF.address(etc, moves), Listener.SSH.address(etc, moves), Karaf.log(etc.home()));
        if (Files.exists(Locations.home().resolve("pom.xml"))) {
            out.println("A build resets its etc/ and mvn clean removes its data: deploy the archive instead.");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        while (true) {
            final var karaf = launch(etc.home());
            final int status = karaf.isPresent() ? karaf.orElseThrow().waitFor() : ExitCode.OK;
            if (status != RESTART) {
                return status;
            }
            out.println("The controller asked to be started again.");
            refuseExposedDefaults(etc, Map.of());
        }
    }

    private String parse(final String flag, final String address) {
        if (!NetUtil.isValidIpV4Address(address) && !NetUtil.isValidIpV6Address(address)) {
            throw new ParameterException(spec.commandLine(), flag + " needs an IP address, not '" + address + "'");
        }
        return address;
    }

    private static void refuseExposedDefaults(final Etc etc, final Map<Listener, String> moves) throws IOException {
        for (var listener : Listener.values()) {
            final String address = listener.address(etc, moves);
            if (!Listener.isLoopback(address)) {
                refuseDefaults(etc, "will not put %s on %s%s".formatted(listener.service(), address,
                    address.equals(moves.get(listener)) ? "" : " (" + listener.origin() + ")"));
                return;
            }
        }
    }

    /** Either login gives all that the other does: the console can read the datastore, and RESTCONF serves JMX. */
    private static void refuseDefaults(final Etc etc, final String refusal) throws IOException {
        final var passwords = new DefaultPasswords(etc.home());
        final var steps = new StringJoiner("; and ").setEmptyValue("");
        if (passwords.console()) {
            steps.add("change the console's in " + etc.path("users.properties"));
        }
        if (passwords.restconf()) {
            steps.add("change RESTCONF's while it runs on loopback, with: curl -u admin:admin -X PUT "
                + "-H 'Content-Type: application/json' -d '{\"password\": \"NEW\"}' "
                + "http://127.0.0.1:8181/auth/v1/users/admin@sdn");
        }
        if (steps.length() > 0) {
            throw new IOException(refusal + " while a default password stands: " + steps);
        }
    }

    private synchronized Optional<Process> launch(final Path home) throws IOException {
        running = stopping ? Optional.empty() : Optional.of(Karaf.server(home).inheritIO().start());
        return running;
    }

    /** Lets the controller close its sessions and its datastore. */
    private synchronized void stop() {
        stopping = true;
        running.ifPresent(karaf -> {
            karaf.destroy();
            karaf.onExit().join();
        });
    }
}
