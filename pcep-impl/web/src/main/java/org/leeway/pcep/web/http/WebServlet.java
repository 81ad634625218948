package org.leeway.pcep.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.servlet.http.HttpServletResponse.SC_FORBIDDEN;
import static javax.servlet.http.HttpServletResponse.SC_METHOD_NOT_ALLOWED;
import static javax.servlet.http.HttpServletResponse.SC_NOT_MODIFIED;
import static javax.servlet.http.HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE;

import com.google.common.collect.Maps;
import com.google.gson.JsonObject;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.io.IOException;
import java.util.Map;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Puts a {@link Site} on HTTP, and keeps other sites away from it. */
@SuppressFBWarnings(value = "SE_TRANSIENT_FIELD_NOT_RESTORED", justification = "A servlet is never serialised")
public final class WebServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final int MAX_BODY_BYTES = 65_536;
    private static final Map<String, String> HEADERS = Map.of(
        "Content-Security-Policy", "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
            + "require-trusted-types-for 'script'; trusted-types 'none'",
        "Cross-Origin-Resource-Policy", "same-origin",
        "Referrer-Policy", "no-referrer",
        "X-Content-Type-Options", "nosniff",
        "Cache-Control", "no-store");

    private final transient Site site;

    public WebServlet(final Site site) {
        this.site = site;
    }

    @Override
    protected void service(final HttpServletRequest request, final HttpServletResponse response) throws IOException {
        HEADERS.forEach(response::setHeader);
        final String path = request.getPathInfo();
        if (path == null) {
            response.sendRedirect(getServletContext().getContextPath() + "/");
            return;
        }
        try {
            switch (request.getMethod()) {
                case "GET", "HEAD" -> get(path, request, response);
                case "POST" -> send(site.post(path, ownBody(request)), response);
                default -> {
                    response.setHeader("Allow", "GET, HEAD, POST");
                    throw new Failure(SC_METHOD_NOT_ALLOWED, "the method is not allowed");
                }
            }
        } catch (Failure e) {
            final var body = new JsonObject();
            body.addProperty("error", e.getMessage());
            response.setStatus(e.status());
            send(Reply.json(body), response);
        }
    }

    private void get(final String path, final HttpServletRequest request, final HttpServletResponse response)
            throws IOException {
        final var reply = site.get(path,
            Map.copyOf(Maps.transformValues(request.getParameterMap(), values -> values[0])));
        response.setHeader("ETag", reply.tag());
        if (reply.tag().equals(request.getHeader("If-None-Match"))) {
            response.setStatus(SC_NOT_MODIFIED);
        } else {
            send(reply, response);
        }
    }

    /**
     * Reads the body of a request that comes from the page itself. A browser adds the login to any site's request, but
     * lets another site set a header only after a preflight, which is never granted here. The fetch metadata still
     * holds where an operator has put a CORS filter before all of the controller.
     */
    private static String ownBody(final HttpServletRequest request) throws IOException {
        final String from = request.getHeader("Sec-Fetch-Site");
        if (request.getHeader("Leeway-Page") == null || from != null && !"same-origin".equals(from)) {
            throw new Failure(SC_FORBIDDEN, "only the page may send this request; programs use RESTCONF");
        }
        final byte[] body = request.getInputStream().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            throw new Failure(SC_REQUEST_ENTITY_TOO_LARGE, "a request may have " + MAX_BODY_BYTES + " bytes");
        }
        return new String(body, UTF_8);
    }

    private static void send(final Reply reply, final HttpServletResponse response) throws IOException {
        final byte[] body = reply.text().getBytes(UTF_8);
        response.setContentType(reply.type());
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }
}
