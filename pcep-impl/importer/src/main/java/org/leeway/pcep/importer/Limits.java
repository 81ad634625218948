package org.leeway.pcep.importer;

/** The stated limits of an import. Together they bound its memory. */
final class Limits {
    static final int FILE_MEBIBYTES = 64;
    static final int FILE_BYTES = FILE_MEBIBYTES << 20;
    static final int NODES = 100_000;
    /** Each direction counts. */
    static final int LINKS = 1_000_000;
    static final int SRLGS_OF_LINK = 256;
    /** JSON values, or table cells. */
    static final int VALUES = 8_000_000;
    /** Levels of JSON or XML. */
    static final int DEPTH = 32;

    private Limits() {
    }

    static void check(int count, int limit, String what, int line) throws ImportException {
        if (count > limit) {
            throw new ImportException(line, "more than " + limit + " " + what + ", which is the limit");
        }
    }
}
