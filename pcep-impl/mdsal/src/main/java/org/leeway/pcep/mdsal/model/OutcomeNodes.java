package org.leeway.pcep.mdsal.model;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.OptionalInt;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Sequence;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.pce.state.DeleteAnswer;
import org.leeway.pcep.pce.state.IntentState;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.Objection;
import org.leeway.pcep.pce.state.Outcome;
import org.leeway.pcep.pce.state.PathAnswer;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafSetEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;

/** The {@code outcome} and {@code refusal} groupings, and the answers that are made of them. */
public final class OutcomeNodes {
    private final Shared<String, LeafSetEntryNode<Object>> links = new Shared<>(name -> Sequence.entry("link", name));

    public ContainerNode output(final PathAnswer answer) {
        return outcome(Builder.container("output").leaf("status", answer.status()), answer.outcome()).build();
    }

    public ContainerNode output(final LspAnswer answer) {
        return answer(Builder.container("output").leaf("status", answer.status()), answer.plspId(), answer.outcome());
    }

    public ContainerNode output(final DeleteAnswer answer) {
        final var output = Builder.container("output")
            .leaf("status", answer.status())
            .optional("reason", answer.reason().map(Values::text));
        return refusal(output, answer.objection()).build();
    }

    /** Builds an entry of {@code pcep-state/intent}. */
    public MapEntryNode intent(final NodeIdentifierWithPredicates id, final IntentState state) {
        final var entry = Builder.entry(id)
            .optional("status", state.status())
            .unlessDefault("waiting", state.status().isEmpty(), false);
        return answer(entry, state.plspId(), state.outcome());
    }

    <N extends DataContainerNode> Builder<N> outcome(final Builder<N> node, final Outcome outcome) {
        outcome.route().ifPresent(route -> node
            .child(new Sequence("link", Lists.transform(route.links(), link -> links.of(link.name()))))
            .child(new MetricsNode(route.metrics())));
        return node
            .unlessDefault("path", outcome.path(), "")
            .list("relaxed", outcome.relaxed(),
                relaxation -> miss("relaxed", relaxation.miss()).leaf("by", relaxation.by()).build())
            .list("violating", outcome.violating(), miss -> miss("violating", miss).build())
            .list("blocking", outcome.blocking(), blocker -> requested("blocking", blocker.requirement())
                .optional("feasible-at", blocker.feasibleAt().map(value -> value(blocker.requirement(), value)))
                .build())
            .unlessDefault("proven", outcome.proven(), true)
            .optional("reason", outcome.reason().map(Values::text));
    }

    static <N extends DataContainerNode> Builder<N> refusal(final Builder<N> node, final Objection refusal) {
        refusal.error().ifPresent(error -> node.child(Builder.container("error")
            .leaf("type", Uint8.valueOf(error.type()))
            .leaf("value", Uint8.valueOf(error.value()))
            .leaf("name", error.name())
            .build()));
        refusal.lspError().ifPresent(error -> node.child(Builder.container("lsp-error")
            .leaf("code", Uint32.valueOf(error.code()))
            .leaf("name", error.name())
            .build()));
        return node;
    }

    private <N extends DataContainerNode> N answer(final Builder<N> node, final OptionalInt plspId,
            final Outcome outcome) {
        node.optional("plsp-id", plspId, Uint32::valueOf);
        return refusal(outcome(node, outcome), outcome.objection()).build();
    }

    private static Builder<MapEntryNode> miss(final String list, final Miss miss) {
        return requested(list, miss.requirement())
            .optional("achieved", miss.achieved().map(value -> value(miss.requirement(), value)))
            .leafList("offending", miss.offending().stream().map(Values::text).toList());
    }

    private static Builder<MapEntryNode> requested(final String list, final Requirement requirement) {
        return Builder.entry(list, "kind", Values.name(requirement.kind()))
            .leaf("requested", value(requirement, requirement.constraint().requested()));
    }

    private static Object value(final Requirement requirement, final BigDecimal value) {
        return requirement.kind() == ConstraintKind.LOSS ? Values.percent(value.doubleValue())
            : Uint64.saturatedOf(value.toBigInteger());
    }
}
