package org.leeway.pcep.shell;

import static java.util.Objects.requireNonNull;

import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.support.CommandException;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.shell.client.Calls;
import org.leeway.pcep.shell.client.Store;
import org.leeway.pcep.shell.client.UnansweredException;
import org.leeway.pcep.shell.view.Screen;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.RpcService;

/** A command that ends in its output, or in one line that says what was wrong. */
public abstract class PcepCommand implements Action {
    static final String SCOPE = "pcep";
    static final String ROUTER = "The router: the address from which it connects, or the node with that router-id";

    @Reference
    @Nullable DataBroker broker;
    @Reference
    @Nullable RpcService rpcs;

    /**
     * Does the work.
     *
     * @throws IllegalArgumentException with a sentence for the user, if what was typed will not do
     * @throws CommandException if the controller has declined
     */
    abstract void run(Screen screen) throws CommandException, UnansweredException, InterruptedException;

    /** Tells whether tables are for people. */
    boolean formatted() {
        return true;
    }

    // Karaf points this stream at the console, or at the next command of a pipe.
    @SuppressWarnings("checkstyle:RegexpSinglelineJava")
    @Override
    public final @Nullable Object execute() throws CommandException, InterruptedException {
        try {
            run(new Screen(System.out, formatted()));
        } catch (IllegalArgumentException | UnansweredException e) {
            throw new CommandException(Printable.of(String.valueOf(e.getMessage())), e);
        }
        return null;
    }

    final Store store() {
        return new Store(requireNonNull(broker));
    }

    final Calls calls() {
        return new Calls(requireNonNull(rpcs));
    }
}
