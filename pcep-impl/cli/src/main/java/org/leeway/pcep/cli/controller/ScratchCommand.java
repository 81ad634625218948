package org.leeway.pcep.cli.controller;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that runs private controllers, and ends quietly at Ctrl-C. */
@Command(sortOptions = false,
    footer = "%nEach run starts from an empty datastore, listens on loopback only, and keeps nothing.")
public abstract class ScratchCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    PortOptions ports = new PortOptions();

    private volatile boolean interrupted;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        try {
            run();
        } catch (IOException e) {
            // After Ctrl-C, whatever was under way fails for want of a controller.
            if (!interrupted) {
                throw e;
            }
        }
        return ExitCode.OK;
    }

    protected abstract void run() throws IOException, InterruptedException;

    /** Returns the chosen ports, if they are free on all these hosts. */
    protected final PortOptions.Free freePorts(final List<String> hosts) throws IOException {
        return ports.require(hosts);
    }

    protected final void atCtrlC(final Runnable stop) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupted = true;
            stop.run();
        }));
    }

    protected final boolean isInterrupted() {
        return interrupted;
    }

    protected final PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
