package org.leeway.pcep.web;

import com.google.common.base.Ticker;
import javax.servlet.ServletException;
import org.leeway.pcep.web.http.WebServlet;
import org.leeway.pcep.web.state.BrokerSnapshots;
import org.leeway.pcep.web.view.YangJson;
import org.opendaylight.aaa.web.ServletDetails;
import org.opendaylight.aaa.web.WebContext;
import org.opendaylight.aaa.web.WebContextSecurer;
import org.opendaylight.aaa.web.WebServer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Serves {@code /leeway}, all of it behind the controller's login. */
@Component(service = { })
public final class WebComponent implements AutoCloseable {
    private final Registration registration;

    @Activate
    public WebComponent(@Reference final WebServer server, @Reference final WebContextSecurer securer,
            @Reference final DOMDataBroker broker, @Reference final DOMRpcService rpcs,
            @Reference final DOMSchemaService schemas) throws ServletException {
        final var json = new YangJson(schemas::getGlobalContext);
        final var site = new Routes(new BrokerSnapshots(broker), new Operations(rpcs, json), json,
            Ticker.systemTicker());
        final var context = WebContext.builder().name("Leeway").contextPath("/leeway")
            .addServlet(ServletDetails.builder().servlet(new WebServlet(site)).addUrlPattern("/*").build());
        securer.requireAuthentication(context, "/*");
        registration = server.registerWebContext(context.build());
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
    }
}
