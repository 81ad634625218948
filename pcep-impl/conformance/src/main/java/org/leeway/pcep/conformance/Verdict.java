package org.leeway.pcep.conformance;

/** How a case ended. */
public enum Verdict {
    PASS, FAIL, NOT_APPLICABLE
}
