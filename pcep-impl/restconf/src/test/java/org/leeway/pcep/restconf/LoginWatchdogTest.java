package org.leeway.pcep.restconf;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.osgi.service.component.runtime.dto.ComponentConfigurationDTO.ACTIVE;
import static org.osgi.service.component.runtime.dto.ComponentConfigurationDTO.UNSATISFIED_REFERENCE;

import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.util.promise.Promises;

class LoginWatchdogTest {
    private final ServiceComponentRuntime runtime = mock(ServiceComponentRuntime.class);
    private final ComponentDescriptionDTO reader = new ComponentDescriptionDTO();
    private final ComponentDescriptionDTO hasher = new ComponentDescriptionDTO();
    private final ArgumentCaptor<Runnable> check = ArgumentCaptor.forClass(Runnable.class);

    @BeforeEach
    void start() {
        reader.name = LoginWatchdog.READER;
        hasher.name = LoginWatchdog.HASHER;
        doReturn(List.of(reader, hasher)).when(runtime).getComponentDescriptionDTOs();
        doReturn(Promises.resolved(null)).when(runtime).disableComponent(reader);
        doReturn(Promises.resolved(null)).when(runtime).enableComponent(reader);
        final var timer = mock(ScheduledExecutorService.class);
        doReturn(null).when(timer).scheduleWithFixedDelay(check.capture(), anyLong(), anyLong(), any());
        new LoginWatchdog(runtime, timer);
    }

    @Test
    void restartsTheReaderThatStaysWithoutSettings() {
        see(ACTIVE, UNSATISFIED_REFERENCE);
        see(ACTIVE, UNSATISFIED_REFERENCE);
        see(ACTIVE, UNSATISFIED_REFERENCE);

        verify(runtime, timeout(60_000)).enableComponent(reader);
        final var order = inOrder(runtime);
        order.verify(runtime).disableComponent(reader);
        order.verify(runtime).enableComponent(reader);
    }

    @Test
    void leavesSlowStartsAlone() {
        see(UNSATISFIED_REFERENCE, UNSATISFIED_REFERENCE);
        see(UNSATISFIED_REFERENCE, UNSATISFIED_REFERENCE);
        see(ACTIVE, UNSATISFIED_REFERENCE);
        see(ACTIVE, ACTIVE);
        see(ACTIVE, ACTIVE);
        see(ACTIVE, UNSATISFIED_REFERENCE);

        verify(runtime, never()).disableComponent(any());
    }

    private void see(final int readerState, final int hasherState) {
        put(reader, readerState);
        put(hasher, hasherState);
        check.getValue().run();
    }

    private void put(final ComponentDescriptionDTO component, final int state) {
        final var configuration = new ComponentConfigurationDTO();
        configuration.state = state;
        doReturn(List.of(configuration)).when(runtime).getComponentConfigurationDTOs(component);
    }
}
