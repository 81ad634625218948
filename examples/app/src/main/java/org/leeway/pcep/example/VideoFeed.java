package org.leeway.pcep.example;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.FutureCallback;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.MoreExecutors;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.binding.api.NotificationService;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4AddressNoZone;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLsp;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLspInput;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLspInputBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLspOutput;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspEvent;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspRelaxed;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspRestored;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspStatus;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspUp;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Outcome;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.ConstraintsBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DelayBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Microseconds;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Name;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A feed that would like a fast path and can live with a slow one. It buffers while its delay bound is not met. */
@Component(service = { }, configurationPid = "org.leeway.pcep.example",
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class VideoFeed implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(VideoFeed.class);
    private static final String NAME = "video-feed";
    private static final Microseconds MAX_DELAY = new Microseconds(Uint32.valueOf(12_000));
    private static final long RETRY_SECONDS = 5;

    private final CreateLsp createLsp;
    private final CreateLspInput request;
    private final List<Registration> listeners;
    private final AtomicReference<String> mode = new AtomicReference<>("");

    private volatile boolean closed;

    /** The properties of {@code etc/org.leeway.pcep.example.cfg}. */
    public @interface Config {
        /** Returns the IPv4 address from which the head end connects. */
        String pcc();

        /** Returns the IPv4 router-id of the tail end. */
        String destination();
    }

    @Activate
    public VideoFeed(@Reference final RpcService rpcs, @Reference final NotificationService notifications,
            final Config config) {
        createLsp = rpcs.getRpc(CreateLsp.class);
        request = new CreateLspInputBuilder()
            .setPcc(new IpAddressNoZone(new Ipv4AddressNoZone(config.pcc())))
            .setName(new Name(NAME))
            .setDestination(new IpAddressNoZone(new Ipv4AddressNoZone(config.destination())))
            .setConstraints(new ConstraintsBuilder()
                .setDelay(new DelayBuilder().setMax(MAX_DELAY).setOptional(true).build())
                .build())
            .build();
        // Listen before asking, so that no change falls between the two.
        listeners = List.of(
            notifications.registerListener(LspUp.class, this::changed),
            notifications.registerListener(LspRelaxed.class, this::changed),
            notifications.registerListener(LspRestored.class, this::changed));
        ask();
    }

    /** Stops listening. The LSP stays, so that a restart of the controller does not take the feed down. */
    @Deactivate
    @Override
    public void close() {
        closed = true;
        listeners.forEach(Registration::close);
    }

    /** Repeating a request is harmless, so this asks at each start, and again while Leeway is not there to answer. */
    private void ask() {
        if (closed) {
            return;
        }
        Futures.addCallback(createLsp.invoke(request), new FutureCallback<>() {
            @Override
            public void onSuccess(final @Nullable RpcResult<CreateLspOutput> result) {
                answered(requireNonNull(result));
            }

            @Override
            public void onFailure(final @Nullable Throwable cause) {
                LOG.info("{}: Leeway does not answer yet", NAME, cause);
                CompletableFuture.delayedExecutor(RETRY_SECONDS, TimeUnit.SECONDS).execute(VideoFeed.this::ask);
            }
        }, MoreExecutors.directExecutor());
    }

    private void answered(final RpcResult<CreateLspOutput> result) {
        if (!result.isSuccessful()) {
            LOG.warn("{}: the request was refused: {}", NAME, result.getErrors());
        } else if (result.getResult().getStatus() == LspStatus.Up) {
            adapt(result.getResult());
        } else {
            // An LSP that is pending or down has a path too. If it comes up later, lsp-up says so.
            LOG.warn("{}: not up, but {}: {}", NAME, result.getResult().getStatus().getName(),
                result.getResult().getReason());
        }
    }

    private void changed(final LspEvent event) {
        if (request.getPcc().equals(event.getPcc()) && NAME.equals(event.getName())) {
            adapt(event);
        }
    }

    /** An answer and a notification tell of a path in the same form. A real app would retune its encoder here. */
    private void adapt(final Outcome outcome) {
        final boolean slow = outcome.nonnullRelaxed().values().stream()
            .anyMatch(relaxed -> relaxed.getKind() == ConstraintKind.Delay);
        final var now = (slow ? "buffering" : "live") + ", with a delay of " + outcome.nonnullMetrics().getDelay();
        // The answer and a notification may bring the same news.
        if (!now.equals(mode.getAndSet(now))) {
            LOG.info("{}: {} us", NAME, now);
        }
    }
}
