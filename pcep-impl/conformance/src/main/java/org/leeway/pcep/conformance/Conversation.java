package org.leeway.pcep.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Plays steps on one connection and judges what comes back. */
final class Conversation {
    /**
     * How steps ended.
     *
     * @param verdict the verdict
     * @param reason what went wrong
     * @param decisive whether the verdict stands even inside a premise
     */
    record Ending(Verdict verdict, String reason, boolean decisive) {
        static final Ending PASSED = new Ending(Verdict.PASS, "", true);

        static Optional<Ending> unmet(String reason) {
            return Optional.of(new Ending(Verdict.FAIL, reason, false));
        }
    }

    private final Link link;
    private final Values values;
    private final Lab lab;
    private final Consumer<Message> observer;
    private final List<Expectation> forbidden = new ArrayList<>();
    private final List<Expectation> tolerated = new ArrayList<>();
    private Message last = Message.END_OF_STREAM;

    Conversation(Link link, Values values, Lab lab, Consumer<Message> observer) {
        this.link = link;
        this.values = values;
        this.lab = lab;
        this.observer = observer;
    }

    /** Plays the steps, free of what earlier ones forbade or tolerated. */
    Ending play(List<Step> steps) {
        forbidden.clear();
        tolerated.clear();
        try {
            return run(steps).orElse(Ending.PASSED);
        } catch (MalformedMessageException e) {
            return new Ending(Verdict.FAIL, "the peer sent a malformed message: " + e.getMessage(), true);
        }
    }

    private Optional<Ending> run(List<Step> steps) {
        for (var step : steps) {
            final var ending = take(step);
            if (ending.isPresent()) {
                return ending;
            }
        }
        return Optional.empty();
    }

    private Optional<Ending> take(Step step) {
        if (step instanceof Step.Observe observe) {
            return observe(observe.mode(), observe.expectation().bind(values));
        } else if (step instanceof Step.Premise premise) {
            return run(premise.steps()).map(ending -> ending.decisive ? ending
                : new Ending(Verdict.NOT_APPLICABLE, premise.reason() + " (" + ending.reason + ")", true));
        } else if (step instanceof Step.Learn learn) {
            final var found = learn.field().read(last, lab);
            if (found.isEmpty()) {
                return Ending.unmet(last.summary() + " has no " + learn.field().name());
            }
            values.set(learn.placeholder(), found.get(0).longValue());
        } else if (step instanceof Step.Send send) {
            link.send(Message.frame(send.type(),
                send.parts().stream().map(part -> part.render(values::fill)).collect(Collectors.joining())));
        } else if (step instanceof Step.Use use) {
            values.use(use.type());
        }
        return Optional.empty();
    }

    private Optional<Ending> observe(Step.Mode mode, Expectation expectation) {
        return switch (mode) {
            case EXPECT -> waitFor(expectation, false);
            case AWAIT -> waitFor(expectation, true);
            case REACH -> expectation.matches(last, lab) ? Optional.empty() : waitFor(expectation, false);
            case CHECK -> expectation.matches(last, lab) ? Optional.empty()
                : unmet(expectation, expectation.describe(last, lab));
            case NEVER, TOLERATE -> {
                (mode == Step.Mode.NEVER ? forbidden : tolerated).add(expectation);
                yield Optional.empty();
            }
        };
    }

    private Optional<Ending> waitFor(Expectation expectation, boolean silenceWillDo) {
        final var deadline = Deadline.after(lab.timeout);
        for (var next = link.receive(deadline); next.isPresent(); next = link.receive(deadline)) {
            final var message = next.orElseThrow();
            observer.accept(message);
            for (var ban : forbidden) {
                if (ban.matches(message, lab)) {
                    return Optional.of(new Ending(Verdict.FAIL,
                        "expected never " + ban.source() + ", got " + ban.describe(message, lab), true));
                }
            }
            if (expectation.matches(message, lab)) {
                last = message;
                Field.pathName(message).ifPresent(values::learnName);
                return Optional.empty();
            }
            if (message.is(MessageType.ERROR) || message.is(MessageType.CLOSE)) {
                if (tolerated.stream().noneMatch(allowed -> allowed.matches(message, lab))) {
                    return unmet(expectation, message.summary());
                }
                if (message.is(MessageType.CLOSE)) {
                    return Optional.of(Ending.PASSED);
                }
            }
        }
        return silenceWillDo ? Optional.empty() : unmet(expectation, "none within " + lab.timeout.toMillis() + " ms");
    }

    private static Optional<Ending> unmet(Expectation expectation, String instead) {
        return Ending.unmet("expected " + expectation.source() + ", got " + instead);
    }
}
