package org.leeway.pcep.it;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.testkit.Prerequisites;

/**
 * Gives a {@link Controller} parameter the one distribution that all system tests share, because a start takes long.
 * Each test class finds it with no intents, no topology and the default configuration. Routers that have left stay in
 * its state for a while, so each class connects its own from addresses that no other class uses.
 */
public final class SharedController implements BeforeAllCallback, ParameterResolver {
    @Override
    public void beforeAll(final ExtensionContext context) throws IOException {
        reset(controller(context));
    }

    private static void reset(final Controller controller) throws IOException {
        final var restconf = controller.restconf();
        for (var path : List.of("leeway-pcep:intents", "leeway-ted:ted")) {
            if (restconf.get(path + "?content=config&depth=1").isPresent()) {
                restconf.delete(path);
            }
        }
        restconf.put("leeway-pcep:pcep", """
            {"pcep": {"listen": {"port": %d}}}""".formatted(controller.pcepAddress().getPort()));
    }

    @Override
    public boolean supportsParameter(final ParameterContext parameter, final ExtensionContext context) {
        return parameter.getParameter().getType() == Controller.class;
    }

    @Override
    public Controller resolveParameter(final ParameterContext parameter, final ExtensionContext context) {
        return controller(context);
    }

    private static Controller controller(final ExtensionContext context) {
        return context.getRoot().getStore(Namespace.GLOBAL)
            .getOrComputeIfAbsent(Running.class, key -> Running.start(), Running.class).controller();
    }

    private record Running(Controller controller) implements CloseableResource {
        static Running start() {
            try {
                final var controller = new Controller(Distribution.home(), Ports.free(), Ports.free());
                controller.awaitReady(() -> { });
                return new Running(controller);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() throws IOException {
            try (controller) {
                try {
                    reset(controller);
                    ControllerLeaks.assertNone(controller);
                } finally {
                    final Path target = Files.createDirectories(Prerequisites.repository().resolve("it/target"));
                    Files.copy(controller.log(), target.resolve("karaf.log"), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }
}
