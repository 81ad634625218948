package org.leeway.pcep.session;

import java.util.Set;
import org.leeway.pcep.api.tlv.DownCodePoints;

/**
 * All that one side decides about a session. Start from {@link #PCE} or {@link #PCC}.
 *
 * @param role the side that we take
 * @param capabilities what our Open offers
 * @param timers the timers of our Open
 * @param acceptableTimers the timers that we accept from the peer
 * @param downCodePoints the provisional code points of the DOWN capability
 * @param leniencies the faults in the peer's Open to let pass
 * @param support the objects that the role can take into account
 * @param limits what the session may cost
 * @param security how the connection is protected
 */
public record SessionConfig(Role role, Capabilities capabilities, Timers timers, TimerRanges acceptableTimers,
        DownCodePoints downCodePoints, Set<Leniency> leniencies, Support support, Limits limits, Security security) {
    /** The defaults of a PCE. */
    public static final SessionConfig PCE = defaults(Role.PCE, Capabilities.PCE);
    /** The defaults of a PCC. */
    public static final SessionConfig PCC = defaults(Role.PCC, Capabilities.PCC);

    public SessionConfig {
        leniencies = Set.copyOf(leniencies);
        if (capabilities.pathSetupTypes().isEmpty()) {
            throw new IllegalArgumentException("at least one path setup type must be offered");
        }
        if (timers.starves()) {
            throw new IllegalArgumentException("the dead timer (%d s) must be longer than the keepalive (%d s)"
                .formatted(timers.deadTimer(), timers.keepalive()));
        }
    }

    public SessionConfig withCapabilities(Capabilities value) {
        return new SessionConfig(role, value, timers, acceptableTimers, downCodePoints, leniencies, support, limits,
            security);
    }

    public SessionConfig withTimers(Timers value) {
        return new SessionConfig(role, capabilities, value, acceptableTimers, downCodePoints, leniencies, support,
            limits, security);
    }

    public SessionConfig withAcceptableTimers(TimerRanges value) {
        return new SessionConfig(role, capabilities, timers, value, downCodePoints, leniencies, support, limits,
            security);
    }

    public SessionConfig withDownCodePoints(DownCodePoints value) {
        return new SessionConfig(role, capabilities, timers, acceptableTimers, value, leniencies, support, limits,
            security);
    }

    public SessionConfig withLeniencies(Set<Leniency> value) {
        return new SessionConfig(role, capabilities, timers, acceptableTimers, downCodePoints, value, support, limits,
            security);
    }

    public SessionConfig withSupport(Support value) {
        return new SessionConfig(role, capabilities, timers, acceptableTimers, downCodePoints, leniencies, value,
            limits, security);
    }

    public SessionConfig withLimits(Limits value) {
        return new SessionConfig(role, capabilities, timers, acceptableTimers, downCodePoints, leniencies, support,
            value, security);
    }

    public SessionConfig withSecurity(Security value) {
        return new SessionConfig(role, capabilities, timers, acceptableTimers, downCodePoints, leniencies, support,
            limits, value);
    }

    private static SessionConfig defaults(Role role, Capabilities capabilities) {
        return new SessionConfig(role, capabilities, Timers.DEFAULT, TimerRanges.ANY, DownCodePoints.DEFAULT, Set.of(),
            Support.DEFAULT, Limits.DEFAULT, Security.NONE);
    }
}
