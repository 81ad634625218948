package org.leeway.pcep.conformance;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Runs cases against one peer, each on a session of its own. It sends malformed messages: use it in a lab only. */
public final class Tester {
    /** How often a case is begun when a PCE has not yet let go of the session before. */
    private static final int ATTEMPTS = 9;
    private static final Duration RETRY_DELAY = Duration.ofMillis(5);

    /** What one session came to; {@code tidy} if the peer was left with nothing of ours and no reason to back off. */
    private record Played(Conversation.Ending ending, List<String> transcript, Observations seen, boolean tidy) {
    }

    private final Catalogue catalogue;
    private final Peer peer;
    private final Lab lab;
    // Starts anywhere, so that the names do not clash with those that an interrupted run left behind.
    private final AtomicInteger serial = new AtomicInteger((int) System.nanoTime());

    public Tester(Catalogue catalogue, Peer peer, Lab lab) {
        this.catalogue = catalogue;
        this.peer = peer;
        this.lab = lab;
    }

    /**
     * Runs the cases in order, and hands over each result as soon as it is known.
     *
     * @throws IOException if the peer cannot be reached or does not accept even a plain session
     */
    public void run(List<Case> cases, Consumer<Result> results) throws IOException, InterruptedException {
        final var offer = probe();
        for (var testCase : cases) {
            final var obstacle = testCase.script().obstacle(offer, lab);
            if (obstacle.isPresent()) {
                results.accept(new Result(testCase, Verdict.NOT_APPLICABLE, obstacle.orElseThrow(), List.of(),
                    Duration.ZERO));
                continue;
            }
            final long start = System.nanoTime();
            final var played = play(testCase.script(), offer);
            results.accept(new Result(testCase, played.ending.verdict(), played.ending.reason(), played.transcript,
                Duration.ofNanos(System.nanoTime() - start)));
            if (!played.tidy && peer.role() == Role.PCC) {
                tidy(offer);
            }
        }
        if (peer.role() == Role.PCE) {
            tidy(offer);
        }
    }

    private Offer probe() throws IOException, InterruptedException {
        final var played = play(plain("session"), Offer.UNKNOWN);
        if (played.ending.verdict() != Verdict.PASS) {
            throw new IOException("the peer does not accept a plain PCEP session: " + played.ending.reason());
        }
        return played.seen.offer();
    }

    /** A good session ends a PCC's back-off and shows what we left on it; an empty one makes a PCE forget our LSPs. */
    private void tidy(Offer offer) throws IOException, InterruptedException {
        play(plain(offer.stateful() ? "session-with-" + Keywords.of(peer.role()) : "session"), offer);
    }

    private Script plain(String steps) {
        return new Script(List.of(), true, false, Optional.empty(), catalogue.steps(steps));
    }

    private Played play(Script script, Offer offer) throws IOException, InterruptedException {
        var played = playOnce(script, offer);
        for (int i = 1; i < ATTEMPTS && played.seen.takenForSecondSession(); i++) {
            Thread.sleep(RETRY_DELAY.toMillis() << i);
            played = playOnce(script, offer);
        }
        return played;
    }

    private Played playOnce(Script script, Offer offer) throws IOException {
        try (var socket = peer.connection(); var link = new Link(socket, lab.timeout)) {
            final var seen = new Observations(lab);
            final var values = new Values(script, offer, peer.role(), link.peer(), lab, serial::incrementAndGet);
            final var conversation = new Conversation(link, values, lab, seen);
            final var ending = conversation.play(script.steps());
            final var transcript = link.transcript();
            for (var lsp : seen.ownLsps()) {
                values.set(Placeholder.PLSP_ID, lsp.plspId());
                values.set(Placeholder.PST, lsp.setupType());
                if (!lsp.delegated()) {
                    conversation.play(catalogue.steps("take-back"));
                }
                conversation.play(catalogue.steps("delete"));
            }
            return new Played(ending, transcript, seen, seen.established() && !link.ended() && seen.ownLsps().isEmpty()
                && ending.verdict() != Verdict.FAIL);
        }
    }
}
