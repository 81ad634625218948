package org.leeway.pcep.api.object;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.leeway.pcep.api.internal.Require;

/** An Error-Type and Error-value (RFC 5440 section 7.15). Compare errors with {@code equals}. */
public record PcepError(int type, int value) {
    // RFC 5440 section 7.15
    public static final PcepError INVALID_OPEN = new PcepError(1, 1);
    public static final PcepError OPEN_WAIT_EXPIRED = new PcepError(1, 2);
    public static final PcepError UNACCEPTABLE_NON_NEGOTIABLE = new PcepError(1, 3);
    public static final PcepError UNACCEPTABLE_NEGOTIABLE = new PcepError(1, 4);
    public static final PcepError SECOND_OPEN_UNACCEPTABLE = new PcepError(1, 5);
    public static final PcepError PROPOSAL_UNACCEPTABLE = new PcepError(1, 6);
    public static final PcepError KEEP_WAIT_EXPIRED = new PcepError(1, 7);
    public static final PcepError VERSION_NOT_SUPPORTED = new PcepError(1, 8);
    public static final PcepError CAPABILITY_NOT_SUPPORTED = new PcepError(2, 0);
    public static final PcepError UNRECOGNIZED_OBJECT_CLASS = new PcepError(3, 1);
    public static final PcepError UNRECOGNIZED_OBJECT_TYPE = new PcepError(3, 2);
    public static final PcepError UNSUPPORTED_OBJECT_CLASS = new PcepError(4, 1);
    public static final PcepError UNSUPPORTED_OBJECT_TYPE = new PcepError(4, 2);
    public static final PcepError RP_MISSING = new PcepError(6, 1);
    public static final PcepError RRO_MISSING = new PcepError(6, 2);
    public static final PcepError END_POINTS_MISSING = new PcepError(6, 3);
    public static final PcepError SYNCHRONIZED_REQUEST_MISSING = new PcepError(7, 0);
    public static final PcepError UNKNOWN_REQUEST = new PcepError(8, 0);
    public static final PcepError SECOND_SESSION = new PcepError(9, 1);
    public static final PcepError PROCESSING_RULE_NOT_SET = new PcepError(10, 1);

    // RFC 5541 section 3.1.1 and RFC 8233 section 3.1.4
    public static final PcepError UNSUPPORTED_PARAMETER = new PcepError(4, 4);
    public static final PcepError UNSUPPORTED_PERFORMANCE_CONSTRAINT = new PcepError(4, 5);

    // RFC 8231 section 8.5
    public static final PcepError LSP_MISSING = new PcepError(6, 8);
    public static final PcepError ERO_MISSING = new PcepError(6, 9);
    public static final PcepError SRP_MISSING = new PcepError(6, 10);
    public static final PcepError LSP_IDENTIFIERS_MISSING = new PcepError(6, 11);
    public static final PcepError LSP_NOT_DELEGATED = new PcepError(19, 1);
    public static final PcepError UPDATE_NOT_ADVERTISED = new PcepError(19, 2);
    public static final PcepError UNKNOWN_PLSP_ID = new PcepError(19, 3);
    public static final PcepError REPORT_NOT_ADVERTISED = new PcepError(19, 5);
    public static final PcepError REPORT_NOT_PROCESSED = new PcepError(20, 1);
    public static final PcepError SYNCHRONIZATION_FAILED = new PcepError(20, 5);

    // RFC 8281 section 8.5
    public static final PcepError SYMBOLIC_NAME_MISSING = new PcepError(10, 8);
    public static final PcepError INITIATED_LSP_LIMIT_REACHED = new PcepError(19, 6);
    public static final PcepError DELEGATION_NOT_REVOCABLE = new PcepError(19, 7);
    public static final PcepError NON_ZERO_PLSP_ID = new PcepError(19, 8);
    public static final PcepError LSP_NOT_PCE_INITIATED = new PcepError(19, 9);
    public static final PcepError SYMBOLIC_NAME_IN_USE = new PcepError(23, 1);
    public static final PcepError SPEAKER_ID_NOT_ALLOWED = new PcepError(23, 2);
    public static final PcepError UNACCEPTABLE_INSTANTIATION = new PcepError(24, 1);
    public static final PcepError INSTANTIATION_INTERNAL_ERROR = new PcepError(24, 2);
    public static final PcepError INSTANTIATION_SIGNALING_ERROR = new PcepError(24, 3);

    // RFC 8408 sections 3 and 5
    public static final PcepError MALFORMED_OBJECT = new PcepError(10, 11);
    public static final PcepError UNSUPPORTED_SETUP_TYPE = new PcepError(21, 1);
    public static final PcepError MISMATCHED_SETUP_TYPE = new PcepError(21, 2);

    // RFC 8664 sections 4.5 and 5
    public static final PcepError BAD_LABEL_VALUE = new PcepError(10, 2);
    public static final PcepError TOO_MANY_SEGMENTS = new PcepError(10, 3);
    public static final PcepError ERO_MIXES_SUBOBJECTS = new PcepError(10, 5);
    public static final PcepError ERO_SID_AND_NAI_ABSENT = new PcepError(10, 6);
    public static final PcepError RRO_SID_AND_NAI_ABSENT = new PcepError(10, 7);
    public static final PcepError MSD_EXCEEDS_SESSION = new PcepError(10, 9);
    public static final PcepError RRO_MIXES_SUBOBJECTS = new PcepError(10, 10);
    public static final PcepError SR_CAPABILITY_MISSING = new PcepError(10, 12);
    public static final PcepError UNSUPPORTED_NAI_TYPE = new PcepError(10, 13);
    public static final PcepError UNKNOWN_SID = new PcepError(10, 14);
    public static final PcepError NAI_UNRESOLVED = new PcepError(10, 15);
    public static final PcepError SRGB_NOT_FOUND = new PcepError(10, 16);
    public static final PcepError SID_INDEX_EXCEEDS_SRGB = new PcepError(10, 17);
    public static final PcepError INCONSISTENT_SIDS = new PcepError(10, 20);
    public static final PcepError MSD_ZERO = new PcepError(10, 21);

    // RFC 8697 section 6.4 and RFC 8800 section 5
    public static final PcepError UNSUPPORTED_ASSOCIATION_TYPE = new PcepError(26, 1);
    public static final PcepError ASSOCIATION_UNKNOWN = new PcepError(26, 4);
    public static final PcepError ASSOCIATION_MISMATCH = new PcepError(26, 6);
    public static final PcepError CANNOT_JOIN_ASSOCIATION = new PcepError(26, 7);
    public static final PcepError DISJOINTNESS_CONFIGURATION_MISSING = new PcepError(6, 15);
    public static final PcepError INCOMPATIBLE_OBJECTIVE_FUNCTION = new PcepError(10, 32);

    // RFC 9604 sections 4.1, 5 and 8
    public static final PcepError INVALID_SRV6_SID_STRUCTURE = new PcepError(10, 37);
    public static final PcepError PCECC_NOT_ADVERTISED = new PcepError(19, 16);
    public static final PcepError INVALID_BINDING = new PcepError(32, 1);
    public static final PcepError BINDING_UNAVAILABLE = new PcepError(32, 2);
    public static final PcepError NO_BINDING_LEFT = new PcepError(32, 3);
    public static final PcepError BINDING_NOT_REMOVABLE = new PcepError(32, 4);
    public static final PcepError INCONSISTENT_BINDING_TYPES = new PcepError(32, 5);

    // RFC 9862 sections 4 and 5.1
    public static final PcepError SR_POLICY_TLV_MISSING = new PcepError(6, 21);
    public static final PcepError SR_POLICY_ASSOCIATION_MISSING = new PcepError(6, 22);
    public static final PcepError SR_POLICY_CAPABILITY_MISSING = new PcepError(10, 44);
    public static final PcepError SR_POLICY_ID_MISMATCH = new PcepError(26, 20);
    public static final PcepError CANDIDATE_PATH_ID_MISMATCH = new PcepError(26, 21);

    private static final Properties NAMES = loadNames();

    public PcepError {
        Require.unsigned("type", type, 8);
        Require.unsigned("value", value, 8);
    }

    /** Returns the name in IANA's registry, or the name of the type if the value has none. */
    public String name() {
        return NAMES.getProperty(type + "/" + value, NAMES.getProperty(Integer.toString(type), "Unassigned error"));
    }

    /** Returns the numbers and the name, such as {@code 6/8 (LSP object missing)}. */
    @Override
    public String toString() {
        return type + "/" + value + " (" + name() + ")";
    }

    private static Properties loadNames() {
        final var names = new Properties();
        try (var in = PcepError.class.getResourceAsStream("error-names.properties")) {
            names.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }
}
