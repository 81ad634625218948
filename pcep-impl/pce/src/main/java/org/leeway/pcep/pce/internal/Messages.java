package org.leeway.pcep.pce.internal;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.OptionalInt;
import java.util.zip.CRC32;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.pce.internal.wire.ConstraintWriter;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspRequest;

/** Builds the PCInitiate or PCUpd for a plan, in the router's dialect. One LSP goes in each message. */
final class Messages {
    private final Lsp lsp;
    private final Plan plan;
    private final Peer peer;
    private final Dialect dialect;
    private final Attributes attributes;

    Messages(final Lsp lsp, final Plan plan, final Peer peer, final Topology topology) {
        this.lsp = lsp;
        this.plan = plan;
        this.peer = peer;
        dialect = lsp.router.dialect();
        attributes = Attributes.of(plan, topology, peer.negotiated().relax());
    }

    /** Returns the colour for a router that needs one. FRR too takes 1 where it gets none. */
    static long color(final LspRequest request) {
        return request.color().orElse(1);
    }

    Message create(final SrpObject srp) {
        final var intent = requireNonNull(plan.intent());
        final var request = intent.request();
        final var objects = new ArrayList<>(attributes.objects());
        final var associations = new ArrayList<AssociationObject>();
        if (request.setupTypeOrDefault() == Signalling.SR_MPLS) {
            if (peer.negotiated().srPolicy()) {
                // RFC 9862 section 4 wants it on every SR LSP once it is agreed, whatever the dialect.
                associations.add(AssociationObject.srPolicy(request.sourceOrDefault(),
                    color(request), intent.destination(),
                    peer.session.localAddress().getAddress(), discriminator(), lsp.name));
            }
            if (!peer.negotiated().srPolicy() || dialect != Dialect.STANDARD) {
                request.color().ifPresent(color -> objects.add(VendorInformationObject.ofColor(color)));
            }
        }
        final var object = LspObject.of(0).withDelegate(true).withAdministrative(true).withName(lsp.name);
        return PcInitiate.of(InitiateRequest.Create.of(acceptingDown(srp), withBinding(object),
            EndPointsObject.of(request.sourceOrDefault(), intent.destination()), plan.ero(),
            ConstraintWriter.inOrder(objects)).withAssociations(associations));
    }

    /** The validation TLV can take a working LSP down, so it goes only where a caller asks, or the LSP is down. */
    Message update(final SrpObject srp, final boolean onRequest) {
        final var reported = lsp.latest();
        final var objects = new ArrayList<>(attributes.objects());
        if (plan.hasPath()) {
            // FRR would take an objective for the computed value, and put it in place of its bound.
            plan.demand().others().stream().filter(other -> dialect != Dialect.FRR || !(other instanceof MetricObject))
                .filter(other -> !(other instanceof AssociationObject))
                .forEach(other -> objects.add(other.withFlags(other.flags().withIgnored(false))));
        }
        final var object = LspObject.of(reported.plspId()).withDelegate(true)
            .withAdministrative(reported.administrative() || plan.intent() != null);
        return PcUpd.of(Update.of(onRequest || lsp.isHeldDown() ? acceptingDown(srp) : srp, withBinding(object),
            plan.ero(), ConstraintWriter.inOrder(objects)).withAssociations(attributes.associations()));
    }

    private SrpObject acceptingDown(final SrpObject srp) {
        final var intent = plan.intent();
        return intent == null || intent.request().acceptDown().isEmpty() || !peer.negotiated().downCapable() ? srp
            : srp.withAcceptDown(peer.session.config().downCodePoints(), intent.request().acceptDown());
    }

    private LspObject withBinding(final LspObject object) {
        final var wanted = bindingOf(plan.intent());
        if (dialect != Dialect.STANDARD) {
            return wanted.isEmpty() ? object : object.withTlv(new VendorBindingTlv(wanted.orElseThrow()));
        }
        // RFC 9604 section 5: a binding goes only if it is removed. One of the router's own stays, unless replaced.
        final var bound = lsp.reported == null ? OptionalInt.empty() : lsp.latest().binding();
        final boolean removes = bound.isPresent() && !bound.equals(wanted)
            && (wanted.isPresent() || plan.intent() != null && bound.equals(bindingOf(lsp.control().applied)));
        final var cleared = removes ? object.withTlv(PathBindingTlv.ofLabel(bound.orElseThrow()).withRemove(true))
            : object;
        return wanted.isEmpty() ? cleared : cleared.withTlv(PathBindingTlv.ofLabel(wanted.orElseThrow()));
    }

    private static OptionalInt bindingOf(final @Nullable Intent intent) {
        return intent == null ? OptionalInt.empty() : intent.request().bindingSid();
    }

    /** Derived from the name, so that it is the same after a restart and differs between the paths of a policy. */
    private long discriminator() {
        final var checksum = new CRC32();
        checksum.update(lsp.name.getBytes(StandardCharsets.UTF_8));
        return checksum.getValue();
    }
}
