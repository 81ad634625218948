package org.leeway.pcep.cli.controller;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leeway.pcep.cli.controller.PrivateSettings.Setting;

/**
 * Where a copy of the distribution listens, and how it differs from the original.
 *
 * @param host a loopback address
 * @param additions the text to add to each file, by its path within the copy
 */
public record Site(String host, int httpPort, Map<String, String> additions) {
    public Site {
        additions = Map.copyOf(additions);
    }

    /** Returns the site of a controller that belongs to no cluster. */
    public static Site alone(final int httpPort) throws IOException {
        return new Site(Ports.LOOPBACK, httpPort, Map.of()).with(PrivateSettings.of(httpPort));
    }

    /** Returns this site with text at the end of a file, which need not exist. */
    public Site with(final String file, final String text) {
        final var more = new HashMap<>(additions);
        more.merge(file, "\n" + text + "\n", String::concat);
        return new Site(host, httpPort, more);
    }

    /** Returns this site with settings that override the earlier ones, as the last line for a key does. */
    public Site with(final List<Setting> settings) {
        Site site = this;
        for (var setting : settings) {
            site = site.with("etc/" + setting.file(), setting.key() + " = " + setting.value());
        }
        return site;
    }

    /** Returns this site with more options for its JVM. */
    public Site withJavaOptions(final List<String> options) {
        return with("bin/setenv", "export EXTRA_JAVA_OPTS=\"$EXTRA_JAVA_OPTS \"'%s'"
            .formatted(String.join(" ", options).replace("'", "'\\''")));
    }
}
