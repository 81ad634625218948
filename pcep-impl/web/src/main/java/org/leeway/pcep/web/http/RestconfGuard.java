package org.leeway.pcep.web.http;

import java.io.IOException;
import java.util.regex.Pattern;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.osgi.service.component.annotations.Component;

/**
 * Keeps other sites from using the page's login on RESTCONF. A browser remembers the login for the whole controller
 * and sends a POST that has no media type without a preflight, and RESTCONF reads such a body as XML. The filter joins
 * AAA's custom filter chain, and refuses nothing that a program sends or that a preflight has allowed.
 */
@Component(service = Filter.class, property = "org.opendaylight.aaa.filterchain.filter=true")
public final class RestconfGuard implements Filter {
    private static final Pattern NEEDS_PREFLIGHT = Pattern.compile("(?i)[a-z]+/[a-z.+-]*(json|xml)\\s*(;.*)?");

    @Override
    public void init(final FilterConfig config) {
        // There is nothing to set up.
    }

    @Override
    public void doFilter(final ServletRequest request, final ServletResponse response, final FilterChain chain)
            throws IOException, ServletException {
        if (request instanceof HttpServletRequest http && response instanceof HttpServletResponse answer
                && "POST".equals(http.getMethod()) && isFromAnotherSite(http)
                && !NEEDS_PREFLIGHT.matcher(String.valueOf(http.getContentType())).matches()) {
            answer.sendError(HttpServletResponse.SC_FORBIDDEN, "A request from another site must be JSON or XML");
        } else {
            chain.doFilter(request, response);
        }
    }

    @Override
    public void destroy() {
        // There is nothing to release.
    }

    /** Fetch metadata survives a proxy that rewrites the host, but browsers send it only over TLS or to loopback. */
    private static boolean isFromAnotherSite(final HttpServletRequest request) {
        final String origin = request.getHeader("Origin");
        return origin != null && !origin.endsWith("://" + request.getHeader("Host"))
            && !"same-origin".equals(request.getHeader("Sec-Fetch-Site"));
    }
}
