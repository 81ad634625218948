package org.leeway.pcep.api.tlv;

/** What a set of paths does not share (RFC 5440 section 7.13.2, RFC 8800 section 5.2). */
public record Diversity(boolean link, boolean node, boolean srlg) {
}
