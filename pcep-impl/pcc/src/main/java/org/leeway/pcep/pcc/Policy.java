package org.leeway.pcep.pcc;

import java.util.EnumSet;
import java.util.Set;
import org.leeway.pcep.api.object.LspObject;

/**
 * What the RFCs leave to a PCC's operator.
 *
 * @param maxLsps the most LSPs of any origin; a PCE that asks for more gets error 19/6
 * @param options the behaviors that are switched on
 * @param onEmptyEro what to do when the PCE has no path for a delegated LSP
 * @param dialect the forms for color and binding label
 */
public record Policy(int maxLsps, Set<Option> options, OnEmptyEro onEmptyEro, Dialect dialect) {
    public static final Policy DEFAULT = new Policy(100_000, Set.of(), OnEmptyEro.TEAR_DOWN, Dialect.STANDARD);

    /** A behavior that is off by default. */
    public enum Option {
        /** Declines an update that changes the P flag of a configured object (RFC 9753 section 3.2.1.1). */
        REFUSE_OVERRIDE,
        /** Takes another label where it would hold an LSP down for its binding (validation draft section 3.1). */
        BINDING_FALLBACK,
        /** Lets an update take an LSP down by its administrative flag (RFC 8231 section 7.3). */
        OBEY_ADMINISTRATIVE
    }

    /** The choices of RFC 8231 section 6.2. */
    public enum OnEmptyEro {
        /** The LSP goes down and stays delegated. */
        TEAR_DOWN,
        /** The LSP keeps its path. */
        KEEP,
        /** The LSP returns to its configured path, undelegated. One that a PCE created is torn down instead. */
        REVOKE
    }

    public Policy {
        if (maxLsps < 0 || maxLsps > LspObject.MAX_PLSP_ID) {
            throw new IllegalArgumentException("the LSP limit must be 0 to " + LspObject.MAX_PLSP_ID);
        }
        options = Set.copyOf(options);
    }

    public boolean has(Option option) {
        return options.contains(option);
    }

    /** Returns this policy with one more option. */
    public Policy with(Option option) {
        var more = EnumSet.of(option);
        more.addAll(options);
        return new Policy(maxLsps, more, onEmptyEro, dialect);
    }

    public Policy withMaxLsps(int value) {
        return new Policy(value, options, onEmptyEro, dialect);
    }

    public Policy withOnEmptyEro(OnEmptyEro value) {
        return new Policy(maxLsps, options, value, dialect);
    }

    public Policy withDialect(Dialect value) {
        return new Policy(maxLsps, options, onEmptyEro, value);
    }
}
