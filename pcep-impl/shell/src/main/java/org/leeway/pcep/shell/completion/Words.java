package org.leeway.pcep.shell.completion;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.shell.client.Store;
import org.leeway.pcep.shell.client.UnansweredException;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Offers the words that start with what has been typed. */
abstract class Words implements Completer {
    static final int MAX_OFFERED = 200;

    private static final Logger LOG = LoggerFactory.getLogger(Words.class);
    /** Tab puts a word on the command line as it is, so a router's name with a semicolon would start a command. */
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.:@/+-]*");

    @Reference
    @Nullable DataBroker broker;

    /**
     * Returns all words that could stand at the cursor.
     *
     * @param previous the word before it, or an empty string
     */
    abstract Stream<String> words(Store store, String previous) throws UnansweredException, InterruptedException;

    @Override
    public final int complete(final @Nullable Session session, final @Nullable CommandLine commandLine,
            final @Nullable List<String> candidates) {
        final var line = requireNonNull(commandLine);
        final int index = line.getCursorArgumentIndex();
        final var typed = line.getCursorArgument() == null ? ""
            : line.getCursorArgument().substring(0, line.getArgumentPosition());
        final var previous = index > 0 ? line.getArguments()[index - 1] : "";
        try {
            final var offered = words(new Store(requireNonNull(broker)), previous)
                .filter(word -> word.startsWith(typed) && PLAIN.matcher(word).matches()).sorted().distinct().toList();
            return new StringsCompleter(some(offered)).complete(session, line, candidates);
        } catch (UnansweredException | IllegalArgumentException e) {
            LOG.debug("Nothing to offer", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return -1;
    }

    /** Keeps the last of many words too, so that Tab adds only what they all have in common. */
    private static List<String> some(final List<String> sorted) {
        return sorted.size() <= MAX_OFFERED ? sorted
            : Stream.concat(sorted.stream().limit(MAX_OFFERED - 1), Stream.of(sorted.get(sorted.size() - 1))).toList();
    }
}
