package org.leeway.pcep.conformance;

/** The path setup types that the cases use, in the order of their code points (RFC 8408 section 8.2). */
enum SetupType {
    RSVP, SR
}
