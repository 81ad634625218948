package org.leeway.pcep.cli.restconf;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say which controller a command talks to. */
public final class RestconfOptions {
    @Option(names = "--url", paramLabel = "URL", description = "The controller (default: ${DEFAULT-VALUE}).")
    URI url = URI.create("http://127.0.0.1:" + Restconf.DEFAULT_PORT);

    @Option(names = "--user", paramLabel = "NAME", description = "The login (default: ${DEFAULT-VALUE}).")
    String user = Restconf.DEFAULT_LOGIN;

    @Option(names = "--password", paramLabel = "PASSWORD",
        description = "Its password (default: the variable LEEWAY_PASSWORD, else admin).")
    String password = System.getenv().getOrDefault("LEEWAY_PASSWORD", Restconf.DEFAULT_LOGIN);

    /** Returns a client of the chosen controller. */
    public Restconf client() throws IOException {
        if (url.getHost() == null || url.getPort() > 0xffff
                || !List.of("http", "https").contains(String.valueOf(url.getScheme()))) {
            throw new IOException("--url must look like http://HOST:PORT, not " + url);
        }
        return new Restconf(url, user, password);
    }
}
