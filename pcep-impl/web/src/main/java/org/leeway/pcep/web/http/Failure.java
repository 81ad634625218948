package org.leeway.pcep.web.http;

import static javax.servlet.http.HttpServletResponse.SC_NOT_FOUND;
import static javax.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Ends a request with an HTTP status and a sentence for people. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public Failure(final int status, final String message) {
        super(message);
        this.status = status;
    }

    public Failure(final int status, final String message, final Throwable cause) {
        super(message, cause);
        this.status = status;
    }

    public static Failure notFound() {
        return new Failure(SC_NOT_FOUND, "there is no such page");
    }

    /** Returns the answer of a part of the controller, or fails with 503 and names the part. */
    public static <T> T await(final Future<T> answer, final Duration patience, final String who) {
        try {
            return answer.get(patience.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new Failure(SC_SERVICE_UNAVAILABLE, who + " is not available: " + e.getCause().getMessage(), e);
        } catch (TimeoutException e) {
            throw new Failure(SC_SERVICE_UNAVAILABLE, who + " has not answered in " + patience.toSeconds() + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(SC_SERVICE_UNAVAILABLE, "the web server is stopping", e);
        }
    }

    public int status() {
        return status;
    }
}
