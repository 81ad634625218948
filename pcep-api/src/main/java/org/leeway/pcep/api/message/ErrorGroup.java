package org.leeway.pcep.api.message;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.object.ErrorObject;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;

/**
 * Errors and the requests that caused them (RFC 5440 section 6.7, RFC 8231 section 6.3). The related objects follow the
 * errors: the LSP, a proposed OPEN object, or the objects at fault.
 */
public record ErrorGroup(List<RpObject> rps, List<SrpObject> srps, List<ErrorObject> errors, List<PcepObject> related)
        implements ObjectGroup {
    public ErrorGroup {
        rps = List.copyOf(rps);
        srps = List.copyOf(srps);
        errors = List.copyOf(errors);
        related = List.copyOf(related);
        Require.that(!errors.isEmpty(), "errors must not be empty");
    }

    /** Returns errors for requests as they were received. The RP and SRP objects are rebuilt to be sent back. */
    public static ErrorGroup of(final List<PcepError> errors, final List<RpObject> rps, final List<SrpObject> srps,
            final List<? extends PcepObject> related) {
        return new ErrorGroup(Flags.cleared(rps.stream().map(RpObject::forReply).toList()),
            Flags.cleared(srps.stream().map(SrpObject::forReply).toList()),
            errors.stream().map(ErrorObject::of).toList(), List.copyOf(related));
    }

    /** Returns the LSP that the errors are about, if they name one. */
    public Optional<LspObject> lsp() {
        return Fields.first(related, LspObject.class);
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().addAll(rps).addAll(srps).addAll(errors).addAll(related).build();
    }

    @Override
    public ErrorGroup mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new ErrorGroup(Flags.mapAll(rps, mapper), Flags.mapAll(srps, mapper), Flags.mapAll(errors, mapper),
            Flags.mapAll(related, mapper));
    }
}
