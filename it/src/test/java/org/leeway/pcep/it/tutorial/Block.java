package org.leeway.pcep.it.tutorial;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A fenced block of Markdown. A word after its language, as in {@code sh router}, names the terminal that it belongs
 * to; the reader's main terminal has no name.
 */
record Block(String language, String terminal, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*) ?(\\w*)\\n(.*?)^```$");

    static List<Block> allIn(final String markdown) {
        return FENCED.matcher(markdown).results()
            .map(match -> new Block(match.group(1), match.group(2), match.group(3))).toList();
    }
}
