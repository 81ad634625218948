package org.leeway.pcep.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBufAllocator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary.Failure;

class LeakCheckTest {
    @Test
    void oneLeakFailsItsClassAndNoOther() {
        assertThat(failuresOf(Careless.class)).singleElement().extracting(Failure::getException).asString()
            .contains("A buffer was never released", "Careless.allocates");
        assertThat(failuresOf(Careful.class)).isEmpty();
    }

    private static List<Failure> failuresOf(final Class<?> tests) {
        final var listener = new SummaryGeneratingListener();
        LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request()
            .selectors(DiscoverySelectors.selectClass(tests)).build(), listener);
        assertThat(listener.getSummary().getTestsSucceededCount()).isOne();
        return listener.getSummary().getFailures();
    }

    static class Careless {
        @Test
        void allocates() {
            assertThat(ByteBufAllocator.DEFAULT.buffer().refCnt()).isOne();
        }
    }

    static class Careful {
        @Test
        void allocatesAndReleases() {
            assertThat(ByteBufAllocator.DEFAULT.buffer().release()).isTrue();
        }
    }
}
