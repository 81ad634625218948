package org.leeway.pcep.api.tlv;

/** A failure of validation for which an LSP can be held down (draft-fizgeer-pce-lsp-validation-extensions). */
public enum DownCause {
    /** The binding value cannot be allocated. */
    BINDING_UNAVAILABLE,
    /** The explicit route cannot be resolved. */
    PATH_UNRESOLVED,
    /** No S-BFD session can be set up for lack of resources. */
    SBFD_EXHAUSTED
}
