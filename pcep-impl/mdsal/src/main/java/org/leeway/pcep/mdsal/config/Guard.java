package org.leeway.pcep.mdsal.config;

import com.google.common.util.concurrent.FluentFuture;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.SettableFuture;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.leeway.pcep.api.Printable;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.PostCanCommitStep;
import org.opendaylight.mdsal.common.api.PostPreCommitStep;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataBroker.CommitCohortExtension;
import org.opendaylight.mdsal.dom.api.DOMDataBroker.DataTreeChangeExtension;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCandidate;
import org.opendaylight.mdsal.dom.api.DOMDataTreeChangeListener;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCommitCohort;
import org.opendaylight.mdsal.dom.api.DOMDataTreeIdentifier;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidate;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The commit cohort of one container: it refuses a bad change, and has a good one followed before it is confirmed. */
public final class Guard implements DOMDataTreeCommitCohort, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Guard.class);
    /** The datastore commits nothing else meanwhile, and gives up on a cohort after five seconds. */
    private static final long FOLLOW_MILLIS = 2000;

    private final DOMDataBroker broker;
    private final DOMDataTreeIdentifier container;
    private final Consumer<DataTreeCandidateNode> check;
    private final Optional<Registration> registration;
    private volatile Optional<Follower> follower = Optional.empty();

    Guard(final DOMDataBroker broker, final YangInstanceIdentifier path, final Consumer<DataTreeCandidateNode> check) {
        this.broker = broker;
        this.check = check;
        container = DOMDataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION, path);
        registration = broker.findExtension(CommitCohortExtension.class)
            .map(cohorts -> cohorts.registerCommitCohort(container, this));
    }

    /** Tells a follower of the container's data and changes, until the registration is closed. */
    public Registration follow(final Follower newFollower) {
        follower = Optional.of(newFollower);
        final var listening = broker.findExtension(DataTreeChangeExtension.class).orElseThrow()
            .registerTreeChangeListener(container, new DOMDataTreeChangeListener() {
                @Override
                public void onDataTreeChanged(final List<DataTreeCandidate> changes) {
                    changes.forEach(change -> newFollower.changed(change.getRootNode()));
                }

                @Override
                public void onInitialData() {
                    newFollower.absent();
                }
            });
        return () -> {
            follower = Optional.empty();
            listening.close();
        };
    }

    @Override
    public FluentFuture<PostCanCommitStep> canCommit(final Object txId, final EffectiveModelContext modelContext,
            final Collection<DOMDataTreeCandidate> candidates) {
        final var changes = candidates.stream().map(DOMDataTreeCandidate::getRootNode).toList();
        try {
            changes.forEach(check);
            follower.ifPresent(current -> changes.forEach(current::check));
        } catch (IllegalArgumentException e) {
            return FluentFuture.from(Futures.immediateFailedFuture(refusal(e)));
        }
        return FluentFuture.from(Futures.immediateFuture(new Accepted(changes)));
    }

    @Override
    public void close() {
        registration.ifPresent(Registration::close);
    }

    private DataValidationFailedException refusal(final IllegalArgumentException fault) {
        final var message = Printable.of(String.valueOf(fault.getMessage()));
        LOG.info("Refused a change to the configuration: {}", message);
        // No cause, because RESTCONF shows the message of the innermost one.
        return new DataValidationFailedException(YangInstanceIdentifier.class, container.path(), message);
    }

    private final class Accepted implements PostCanCommitStep, PostPreCommitStep {
        private final List<DataTreeCandidateNode> changes;

        Accepted(final List<DataTreeCandidateNode> changes) {
            this.changes = changes;
        }

        @Override
        public ListenableFuture<? extends PostPreCommitStep> preCommit() {
            return Futures.immediateFuture(this);
        }

        @Override
        public ListenableFuture<?> commit() {
            // The datastore casts any result but null to a further step.
            final var confirmed = SettableFuture.<Void>create();
            CompletableFuture.allOf(follower.stream().flatMap(current -> changes.stream().map(current::committed))
                    .toArray(CompletableFuture<?>[]::new))
                .orTimeout(FOLLOW_MILLIS, TimeUnit.MILLISECONDS)
                .whenComplete((result, failure) -> confirmed.set(null));
            return confirmed;
        }

        @Override
        public ListenableFuture<?> abort() {
            return Futures.immediateVoidFuture();
        }
    }
}
