package org.leeway.pcep.conformance;

import java.util.Optional;

/**
 * The statement that a case checks.
 *
 * @param level MUST, SHOULD or MAY
 * @param text the document, such as "RFC 9753"
 * @param section its section
 * @param title the statement in our words
 * @param reading present if the case rests on our reading of an unclear text, which it then states
 */
public record Requirement(String level, String text, String section, String title, Optional<String> reading) {
    /** The level and the place, such as "MUST, RFC 9753 section 3.4". */
    public String citation() {
        return level + ", " + text + " section " + section;
    }

    /** Whether a failure breaks a MUST however the text is read. */
    public boolean beyondDoubt() {
        return level.equals("MUST") && reading.isEmpty();
    }
}
