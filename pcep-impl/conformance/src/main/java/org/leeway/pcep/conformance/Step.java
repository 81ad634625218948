package org.leeway.pcep.conformance;

import java.util.List;

/** One line of a case's exchange. */
sealed interface Step {
    /** Sends a message. */
    record Send(MessageType type, List<Template> parts) implements Step {
    }

    /** Waits for, looks at or watches for a message. */
    record Observe(Mode mode, Expectation expectation) implements Step {
    }

    /** Takes a value from the message last expected. */
    record Learn(Placeholder placeholder, Field field) implements Step {
    }

    /** Changes the path setup type. */
    record Use(SetupType type) implements Step {
    }

    /** Steps that set the scene: if one is not met, the case is not applicable for {@code reason}. */
    record Premise(List<Step> steps, String reason) implements Step {
    }

    /** The ways to observe. While one waits, a PCErr or a close that it does not match fails the case. */
    enum Mode {
        /** Waits for a matching message. */
        EXPECT,
        /** The same, but content with the message last expected. */
        REACH,
        /** The same, but silence until the timeout is no failure. */
        AWAIT,
        /** The message last expected must match. */
        CHECK,
        /** No later message may match. */
        NEVER,
        /** A later PCErr that matches is no failure, and a close that matches ends the case as passed. */
        TOLERATE
    }
}
