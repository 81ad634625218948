package org.leeway.pcep.shell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Session;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Units;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.client.UnansweredException;
import org.leeway.pcep.shell.completion.RouterNames;
import org.leeway.pcep.shell.view.Screen;
import org.opendaylight.mdsal.binding.api.NotificationService;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.MessageTraced;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.TracePeer;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.TracePeerInput;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.TracePeerInputBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** {@code pcep:trace}. It renews a short trace, so that the trace soon ends however the command does. */
@Service
@Command(scope = PcepCommand.SCOPE, name = "trace",
    description = "Shows the messages to and from one router, decoded, until Ctrl-C or for a time.")
public final class TraceCommand extends PcepCommand {
    private static final int MAX_SECONDS = 86_400;
    private static final int MAX_WAITING = 1000;
    private static final Uint32 LEASE_SECONDS = Uint32.TEN;
    private static final long RENEWAL_NANOS = TimeUnit.SECONDS.toNanos(3);

    /** A slow terminal must not hold up the controller's notifications. */
    private final BlockingQueue<MessageTraced> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final AtomicLong overflow = new AtomicLong();

    @Argument(name = "router", required = true, description = ROUTER)
    @Completion(RouterNames.class)
    String router = "";

    @Option(name = "--for", description = "For how long, such as 30s or 2h")
    String duration = "10min";

    @Option(name = "--count", description = "Stop after so many messages")
    @Nullable String count;

    @Reference
    @Nullable NotificationService notifications;
    @Reference
    @Nullable Session session;

    @Override
    void run(final Screen screen) throws UnansweredException, InterruptedException {
        final long seconds =
            Typed.option("--for", duration, text -> Typed.whole(text, Units.SECONDS, MAX_SECONDS)).orElseThrow();
        final long most =
            Typed.option("--count", count, text -> Typed.number(text, 1, Typed.MAX_UINT32)).orElse(Long.MAX_VALUE);
        final var nodes = store().nodes();
        final var pcc = nodes.address(router);
        final var lease = new TracePeerInputBuilder().setPcc(pcc).setDuration(LEASE_SECONDS).build();
        final var listening = requireNonNull(notifications).registerListener(MessageTraced.class, traced -> {
            if (pcc.equals(traced.getPcc()) && !waiting.offer(traced)) {
                overflow.addAndGet(dropped(traced) + (traced.getMessage() == null ? 0 : 1));
            }
        });
        try (listening) {
            calls().invoke(TracePeer.class, lease);
            screen.note("Tracing " + nodes.describe(pcc) + " for " + duration + "; Ctrl-C stops");
            follow(screen, lease, TimeUnit.SECONDS.toNanos(seconds), most);
        }
    }

    private void follow(final Screen screen, final TracePeerInput lease, final long nanos, final long most)
            throws UnansweredException, InterruptedException {
        final long start = System.nanoTime();
        long renewal = RENEWAL_NANOS;
        long shown = 0;
        for (long elapsed = 0; elapsed < nanos && shown < most && delivered(); elapsed = System.nanoTime() - start) {
            if (elapsed >= renewal) {
                calls().invoke(TracePeer.class, lease);
                renewal = elapsed + RENEWAL_NANOS;
            }
            final var traced = waiting.poll(Math.min(renewal, nanos) - elapsed, TimeUnit.NANOSECONDS);
            if (traced != null && print(screen, traced)) {
                shown++;
            }
        }
    }

    /**
     * Flushes the console, and tells whether anybody is still there. For a single SSH command, Karaf neither passes on
     * a flush of the command's own stream nor interrupts the command when the client leaves.
     */
    private boolean delivered() {
        return !requireNonNull(session).getConsole().checkError();
    }

    private boolean print(final Screen screen, final MessageTraced traced) {
        final long missing = dropped(traced) + overflow.getAndSet(0);
        if (missing > 0) {
            screen.line("(" + missing + " not shown)");
        }
        final var message = traced.getMessage();
        if (message == null) {
            return false;
        }
        final var lines = message.getText().split("\n");
        screen.line("%-24s %-8s %s".formatted(message.getTime().getValue(),
            message.getDirection().getName(), lines[0]));
        Stream.of(lines).skip(1).forEach(line -> screen.line("    " + line));
        return true;
    }

    private static long dropped(final MessageTraced traced) {
        return requireNonNullElse(traced.getDropped(), Uint64.ZERO).longValue();
    }
}
