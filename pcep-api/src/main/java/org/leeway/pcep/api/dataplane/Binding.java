package org.leeway.pcep.api.dataplane;

/** The binding label that an LSP asks for (RFC 9604 section 5). */
public sealed interface Binding {
    Binding NONE = new None();
    Binding DYNAMIC = new Dynamic();

    /** No label. */
    record None() implements Binding {
    }

    /** A label that the data plane chooses. An LSP that has one keeps it. */
    record Dynamic() implements Binding {
    }

    /** This label and no other. */
    record Specified(int label) implements Binding {
        /** The labels below this one are reserved (RFC 3032 section 2.1). */
        public static final int MIN_LABEL = 16;
        public static final int MAX_LABEL = 0xFFFFF;

        public Specified {
            if (label < MIN_LABEL || label > MAX_LABEL) {
                throw new IllegalArgumentException(
                    "a binding label must be between " + MIN_LABEL + " and " + MAX_LABEL + ", not " + label);
            }
        }
    }
}
