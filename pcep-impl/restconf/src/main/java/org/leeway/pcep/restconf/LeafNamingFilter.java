package org.leeway.pcep.restconf;

import java.io.IOException;
import java.util.regex.Pattern;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ServletException;
import javax.servlet.ServletInputStream;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.restconf.common.errors.RestconfDocumentedException;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.ErrorType;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Has a JSON request to Leeway with a bad value answered by a 400 that names the leaf. By itself RESTCONF 7 does not
 * name it, and for the input of an RPC it answers with an empty 500. The filter joins AAA's custom filter chain.
 */
@Component(service = Filter.class, property = "org.opendaylight.aaa.filterchain.filter=true")
public final class LeafNamingFilter implements Filter {
    private static final Pattern JSON = Pattern.compile("application/(yang-data\\+)?json\\b.*");

    private final DOMSchemaService schemas;

    @Activate
    public LeafNamingFilter(@Reference final DOMSchemaService schemas) {
        this.schemas = schemas;
    }

    @Override
    public void init(final @Nullable FilterConfig config) {
        // There is nothing to configure.
    }

    @Override
    public void doFilter(final ServletRequest request, final ServletResponse response, final FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(request instanceof HttpServletRequest http ? checking(http) : request, response);
    }

    @Override
    public void destroy() {
        // There is nothing to release.
    }

    private HttpServletRequest checking(final HttpServletRequest request) throws IOException {
        final var check = BodyCheck.of(request.getMethod(), request.getRequestURI());
        if (check.isEmpty() || !JSON.matcher(String.valueOf(request.getContentType())).matches()) {
            return request;
        }
        return new CheckedRequest(request, new CheckedBody(request.getInputStream(),
            text -> check.orElseThrow().fault(schemas.getGlobalContext(), text).ifPresent(LeafNamingFilter::refuse)));
    }

    // Its successor is a checked exception, which cannot pass through a stream.
    @SuppressWarnings("deprecation")
    private static void refuse(final String fault) {
        throw new RestconfDocumentedException(fault, ErrorType.APPLICATION, ErrorTag.INVALID_VALUE);
    }

    private static final class CheckedRequest extends HttpServletRequestWrapper {
        private final CheckedBody body;

        CheckedRequest(final HttpServletRequest request, final CheckedBody body) {
            super(request);
            this.body = body;
        }

        @Override
        public ServletInputStream getInputStream() {
            return body;
        }
    }
}
