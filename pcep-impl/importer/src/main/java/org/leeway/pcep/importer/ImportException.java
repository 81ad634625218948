package org.leeway.pcep.importer;

import org.leeway.pcep.api.Printable;

/** A refused file. The message is one printable line with the place, the cause and, where there is one, the fix. */
public final class ImportException extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTED = 60;

    ImportException(String problem) {
        super(Printable.of(problem));
    }

    ImportException(String problem, Throwable cause) {
        super(Printable.of(problem), cause);
    }

    ImportException(int line, String problem) {
        this("line " + line + ": " + problem);
    }

    ImportException(int line, String problem, Throwable cause) {
        this("line " + line + ": " + problem, cause);
    }

    /** Text from the file, cut to a length that suits a message. */
    static String quote(String text) {
        return '"' + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + '"';
    }
}
