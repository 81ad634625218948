package org.leeway.pcep.pcc;

import java.util.LinkedHashSet;
import java.util.OptionalInt;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;

/** Reads what a request wants of an LSP's binding label (RFC 9604 section 5). An LSP has at most one. */
final class Bindings {
    private Bindings() {
    }

    /** Returns the binding that an LSP asks for after a request. One that says nothing leaves it as it is. */
    static Binding after(LspEntry request, Binding asked, OptionalInt held) throws RefusedException {
        boolean withdrawn = false;
        var wanted = new LinkedHashSet<Binding>();
        for (var tlv : request.lsp().tlvs()) {
            if (tlv instanceof VendorBindingTlv vendor) {
                wanted.add(specified(vendor.label()));
            } else if (tlv instanceof PathBindingTlv binding && binding.remove() && request instanceof Update) {
                requireRemovable(binding.label(), asked, held);
                withdrawn = true;
            } else if (tlv instanceof PathBindingTlv binding) {
                wanted.add(read(binding));
            }
        }
        if (wanted.size() > 1) {
            throw new RefusedException(PcepError.BINDING_UNAVAILABLE, "an LSP can have only one binding label");
        }
        // A data plane that is asked for any label keeps the one that the LSP has.
        if (withdrawn && held.isPresent() && wanted.contains(Binding.DYNAMIC)) {
            throw new RefusedException(PcepError.NO_BINDING_LEFT,
                "a label must be withdrawn before the PCC is asked to choose another");
        }
        return wanted.stream().findFirst().orElse(withdrawn ? Binding.NONE : asked);
    }

    private static Binding read(PathBindingTlv binding) throws RefusedException {
        boolean any = binding.value().length() == 0;
        if (binding.bindingType() > PathBindingTlv.MPLS_LABEL_STACK_ENTRY) {
            throw new RefusedException(any ? PcepError.NO_BINDING_LEFT : PcepError.BINDING_UNAVAILABLE,
                "only MPLS labels can be bound");
        }
        return any ? Binding.DYNAMIC : specified(binding.label().orElse(0));
    }

    private static Binding specified(int label) throws RefusedException {
        if (label < Binding.Specified.MIN_LABEL) {
            throw new RefusedException(PcepError.INVALID_BINDING, "label " + label + " is reserved");
        }
        return new Binding.Specified(label);
    }

    // The label that a held-down LSP still waits for can be withdrawn too.
    private static void requireRemovable(OptionalInt label, Binding asked, OptionalInt held) throws RefusedException {
        if (label.isEmpty() || !label.equals(held)
                && !(asked instanceof Binding.Specified specified && specified.label() == label.orElseThrow())) {
            throw new RefusedException(PcepError.BINDING_NOT_REMOVABLE, "the LSP has no such binding");
        }
    }
}
