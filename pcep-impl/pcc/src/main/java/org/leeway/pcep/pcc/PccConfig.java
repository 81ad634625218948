package org.leeway.pcep.pcc;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Role;
import org.leeway.pcep.session.SessionConfig;

/**
 * All that is fixed about one PCC.
 *
 * @param pces where its PCE may listen; it tries them in turn, and has one session at a time
 * @param source its end of the session, by which the PCE knows it
 * @param routerId the head end of its LSPs
 * @param session its side of the session; under the vendor dialect it does not offer the SR Policy association
 * @param policy its operator's choices
 * @param timeouts how long it waits
 */
public record PccConfig(List<InetSocketAddress> pces, InetAddress source, InetAddress routerId,
        SessionConfig session, Policy policy, Timeouts timeouts) {
    /** Those of {@link Capabilities#PCC}, with an MSD of 10 and the disjoint and SR Policy associations. */
    public static final Capabilities CAPABILITIES = Capabilities.PCC.withMsd(OptionalInt.of(10))
        .withAssociationTypes(Set.of(AssociationObject.DISJOINT)).withSrPolicy(true);

    public PccConfig {
        pces = List.copyOf(pces);
        if (pces.isEmpty()) {
            throw new IllegalArgumentException("a PCC needs the address of a PCE");
        }
        if (session.role() != Role.PCC) {
            throw new IllegalArgumentException("a PCC needs the session configuration of a PCC");
        }
        if (policy.dialect() == Dialect.VENDOR) {
            session = session.withCapabilities(session.capabilities().withSrPolicy(false));
        }
    }

    /** Returns the defaults for a router whose router-id is its session address. */
    public static PccConfig of(InetSocketAddress pce, InetAddress source) {
        return new PccConfig(List.of(pce), source, source, SessionConfig.PCC.withCapabilities(CAPABILITIES),
            Policy.DEFAULT, Timeouts.DEFAULT);
    }

    public PccConfig withPces(List<InetSocketAddress> value) {
        return new PccConfig(value, source, routerId, session, policy, timeouts);
    }

    public PccConfig withRouterId(InetAddress value) {
        return new PccConfig(pces, source, value, session, policy, timeouts);
    }

    public PccConfig withSession(SessionConfig value) {
        return new PccConfig(pces, source, routerId, value, policy, timeouts);
    }

    /** Returns this configuration with a change to what its Open offers. */
    public PccConfig withCapabilities(UnaryOperator<Capabilities> change) {
        return withSession(session.withCapabilities(change.apply(session.capabilities())));
    }

    public PccConfig withPolicy(Policy value) {
        return new PccConfig(pces, source, routerId, session, value, timeouts);
    }

    public PccConfig withTimeouts(Timeouts value) {
        return new PccConfig(pces, source, routerId, session, policy, value);
    }

    /** Returns the same for the router whose source and router-id lie so many addresses further on. */
    public PccConfig plus(int offset) {
        return new PccConfig(pces, Addresses.plus(source, offset), Addresses.plus(routerId, offset), session, policy,
            timeouts);
    }
}
