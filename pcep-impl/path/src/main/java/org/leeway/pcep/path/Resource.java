package org.leeway.pcep.path;

/** Something that paths may be told to keep off, or may compete for. */
record Resource(Kind kind, long id) {
    enum Kind {
        /** One direction of a link, by index. */
        DIRECTION,
        /** Both directions of a link, by the lower index. */
        LINK,
        NODE,
        SRLG
    }
}
