package org.leeway.pcep.pcc;

import java.net.InetAddress;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.tlv.PathSetupType;

/**
 * One LSP of a PCC at one moment.
 *
 * @param plspId its key, for as long as it exists
 * @param name its symbolic path name; it may be a PCE's text, so escape it before printing
 * @param setupType how it is set up
 * @param source its head end, in the destination's address family
 * @param destination its tail end
 * @param configured what the operator configured, which no PCE changes; null if a PCE created the LSP
 * @param agreed what it is meant to be now
 * @param forwarding what it is
 * @param delegated whether the PCE controls it
 */
public record Lsp(int plspId, String name, PathSetupType setupType, InetAddress source, InetAddress destination,
        @Nullable LocalLsp configured, Parameters agreed, Forwarding forwarding, boolean delegated) {
    public static final int MAX_NAME_LENGTH = 255;
    public static final int MAX_HOPS = 255;

    /** Tells whether a PCE created the LSP. */
    public boolean initiated() {
        return configured == null;
    }

    /** Tells whether a PCE created the LSP and none controls it (RFC 8281 section 6). */
    public boolean orphan() {
        return initiated() && !delegated;
    }

    public boolean up() {
        return forwarding.up();
    }

    /** Returns the constraints as configured; none if a PCE created the LSP. */
    public List<PcepObject> configuredConstraints() {
        return configured == null ? List.of() : configured.constraints();
    }

    /** Returns the attributes and associations that stand: the agreed ones, then the configured ones that they omit. */
    public List<PcepObject> constraints() {
        var objects = agreed.origin() == Parameters.Origin.FORMER_PCE
            ? Attributes.withFlagsOf(configuredConstraints(), agreed.objects()) : agreed.objects();
        return Attributes.merge(objects, configuredConstraints());
    }

    Lsp withConfigured(LocalLsp value) {
        return new Lsp(plspId, name, setupType, source, destination, value, agreed, forwarding, delegated);
    }

    Lsp withAgreed(Parameters value) {
        return new Lsp(plspId, name, setupType, source, destination, configured, value, forwarding, delegated);
    }

    Lsp withForwarding(Forwarding value) {
        return new Lsp(plspId, name, setupType, source, destination, configured, agreed, value, delegated);
    }

    /** Returns the LSP at the start or the end of a delegation. Either way, earlier overrides lapse. */
    Lsp withDelegation(boolean value) {
        return new Lsp(plspId, name, setupType, source, destination, configured, agreed.lapsed(), forwarding, value);
    }
}
