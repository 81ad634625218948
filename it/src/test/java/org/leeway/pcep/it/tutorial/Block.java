package org.leeway.pcep.it.tutorial;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.leeway.pcep.testkit.Prerequisites;

/**
 * A fenced block of Markdown. A word after its language, as in {@code sh router}, names the terminal that it belongs
 * to; the reader's main terminal has no name.
 */
record Block(String language, String terminal, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*) ?(\\w*)\\n(.*?)^```$");

    static List<Block> allIn(final String page) throws IOException {
        return FENCED.matcher(Files.readString(Prerequisites.repository().resolve("docs").resolve(page))).results()
            .map(match -> new Block(match.group(1), match.group(2), match.group(3))).toList();
    }

    /** Returns the JSON that follows a block, if any does. */
    static Optional<JsonElement> answerTo(final List<Block> blocks, final int index) {
        return blocks.stream().skip(index + 1).findFirst().filter(next -> "json".equals(next.language()))
            .map(next -> JsonParser.parseString(next.text()));
    }
}
