package org.leeway.pcep.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Pattern;

/** The files of the page, from this bundle. */
public final class PageFiles {
    /** No segment starts with a dot, so a path cannot leave the page's directory. */
    private static final Pattern FILE = Pattern.compile("(?:/[a-z][a-z.-]*){1,4}\\.([a-z]+)");
    private static final Map<String, String> TYPES = Map.of("html", "text/html", "css", "text/css",
        "js", "text/javascript", "mjs", "text/javascript", "svg", "image/svg+xml");

    private PageFiles() {
    }

    public static Reply get(final String path) {
        final var file = FILE.matcher("/".equals(path) ? "/index.html" : path);
        final var type = file.matches() ? TYPES.get(file.group(1)) : null;
        final var resource = type == null ? null : PageFiles.class.getResource("/page" + file.group());
        if (resource == null) {
            throw Failure.notFound();
        }
        try {
            return new Reply(type + "; charset=utf-8", Resources.toString(resource, UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
