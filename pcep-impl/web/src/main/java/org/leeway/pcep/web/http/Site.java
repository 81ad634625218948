package org.leeway.pcep.web.http;

import java.util.Map;

/** Answers requests by their path below the context, or throws a {@link Failure}. */
public interface Site {
    /** Answers a request that changes nothing. */
    Reply get(String path, Map<String, String> query);

    Reply post(String path, String body);
}
