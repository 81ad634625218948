package org.leeway.pcep.it.northbound;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.it.SharedController;

/** Gives each test a {@link Lab} of its own on the shared controller. */
@ExtendWith(SharedController.class)
abstract class WithLab {
    Lab lab;

    @BeforeEach
    final void openLab(final Controller controller) throws IOException {
        lab = new Lab(controller);
    }

    @AfterEach
    final void closeLab() throws IOException {
        lab.close();
    }
}
