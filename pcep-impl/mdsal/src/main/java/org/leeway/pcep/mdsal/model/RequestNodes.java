package org.leeway.pcep.mdsal.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.Paths;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.pce.request.ExplicitHop;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.request.LspRequest;
import org.leeway.pcep.pce.request.PathQuery;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;

/** Requests: the input of the RPCs, and the entries of {@code intents} and {@code withdrawals}. */
public final class RequestNodes {
    private static final int MAX_HOPS = 255;

    private RequestNodes() {
    }

    public static PathQuery query(final Data input) {
        final var failed = input.child("assume-failed");
        return new PathQuery(input.address("source").orElseThrow(input.missing("source")),
            input.address("destination").orElseThrow(input.missing("destination")), input.address("pcc"),
            input.constant("path-setup-type", Signalling.class).orElse(Signalling.SR_MPLS),
            input.constant("objective", Objective.class).orElse(Objective.TE_METRIC), ConstraintNodes.read(input),
            ConstraintNodes.names(failed, "node"), ConstraintNodes.names(failed, "link"));
    }

    public static LspKey key(final Data data) {
        return new LspKey(data.address("pcc").orElseThrow(data.missing("pcc")),
            data.string("name").orElseThrow(data.missing("name")));
    }

    /** Reads the key of a stored entry. An IPv6 address has many spellings, and only one may name the LSP. */
    public static LspKey storedKey(final Data entry) {
        final var key = key(entry);
        final var canonical = Values.address(key.pcc());
        if (!entry.string("pcc").orElseThrow().equals(canonical)) {
            throw entry.invalid("pcc", "must be written in its canonical form, " + canonical);
        }
        return key;
    }

    public static LspRequest request(final Data data) {
        return new LspRequest(key(data), data.address("source"), data.address("destination"),
            data.constant("path-setup-type", Signalling.class), data.constant("objective", Objective.class),
            ConstraintNodes.read(data), data.number("color"), data.integer("binding-sid"),
            hops(data.child("explicit-path")),
            data.leafList("accept-down", String.class).stream()
                .map(cause -> Values.constant(DownCause.class, cause).orElseThrow())
                .collect(Collectors.toSet()));
    }

    public static Intent intent(final Data entry) {
        storedKey(entry);
        final var request = request(entry);
        try {
            return new Intent(request, entry.bool("steer-only").orElse(false));
        } catch (InvalidRequestException e) {
            throw entry.within(e);
        }
    }

    /** Builds an entry of {@code intents}, with no leaf that the caller left out. */
    public static MapEntryNode node(final Intent intent) {
        final var request = intent.request();
        final var entry = Builder.entry(Paths.intentId(intent.key()))
            .optional("source", request.source())
            .optional("destination", request.destination())
            .optional("path-setup-type", request.setupType())
            .optional("objective", request.objective())
            .optional("color", request.color(), Uint32::valueOf)
            .optional("binding-sid", request.bindingSid(), Uint32::valueOf)
            .leafList("accept-down", request.acceptDown())
            .unlessDefault("steer-only", intent.steerOnly(), false);
        if (!request.constraints().isEmpty()) {
            entry.child(ConstraintNodes.asRequested(request.constraints()));
        }
        final var hops = request.explicitPath();
        if (!hops.isEmpty()) {
            entry.child(Builder.container("explicit-path")
                .list("hop", IntStream.range(0, hops.size()).boxed().toList(), i -> hopNode(i + 1, hops.get(i)))
                .build());
        }
        return entry.build();
    }

    private static List<ExplicitHop> hops(final Data path) {
        return path.atMost(MAX_HOPS, "hop", path.list("hop")).stream()
            .sorted(Comparator.comparingLong(hop -> hop.number("index").orElseThrow(hop.missing("index"))))
            .map(RequestNodes::hop)
            .toList();
    }

    private static ExplicitHop hop(final Data hop) {
        final var type = hop.child("hop-type");
        final var label = type.integer("label");
        final var address = type.address("address");
        if (label.isPresent() == address.isPresent()) {
            throw hop.invalid("label", "a hop has either a label or an address");
        }
        return label.isPresent() ? new ExplicitHop.Label(label.orElseThrow())
            : new ExplicitHop.Address(address.orElseThrow());
    }

    private static MapEntryNode hopNode(final int index, final ExplicitHop hop) {
        final var type = Builder.choice("hop-type");
        if (hop instanceof ExplicitHop.Label label) {
            type.leaf("label", Uint32.valueOf(label.value()));
        } else if (hop instanceof ExplicitHop.Address address) {
            type.leaf("address", address.value());
        }
        return Builder.entry("hop", "index", Uint32.valueOf(index)).child(type.build()).build();
    }
}
