package org.leeway.pcep.pcc;

import java.net.InetAddress;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.tlv.PathSetupType;

/**
 * An LSP as the router's operator configured it.
 *
 * @param name the symbolic path name
 * @param destination the tail end
 * @param setupType RSVP-TE or SR-MPLS
 * @param path an explicit path, or empty for a dynamic LSP
 * @param delegate whether the PCE is offered control of it
 * @param request whether it asks for a path with a PCReq while it has none, before any delegation
 * @param constraints attributes and disjoint associations for the PCE; those with the P flag are required
 * @param binding its binding label
 * @param color its color; an SR LSP without one has color 1 where the SR Policy association is in use
 */
public record LocalLsp(String name, InetAddress destination, PathSetupType setupType, Ero path, boolean delegate,
        boolean request, List<PcepObject> constraints, Binding binding, OptionalLong color) {
    public LocalLsp {
        constraints = List.copyOf(constraints);
        if (name.isEmpty() || name.length() > Lsp.MAX_NAME_LENGTH) {
            throw new IllegalArgumentException("a name must have 1 to " + Lsp.MAX_NAME_LENGTH + " characters");
        }
        if (!Paths.suits(path, setupType)) {
            throw new IllegalArgumentException("a path must be at most " + Lsp.MAX_HOPS
                + " hops: labels for SR-MPLS, addresses for RSVP-TE");
        }
        if (color.orElse(1) < 1 || color.orElse(1) > 0xFFFF_FFFFL) {
            throw new IllegalArgumentException("a color must be 1 to 4294967295");
        }
    }

    /** Returns an SR-MPLS LSP that has no path and is delegated, so that the PCE finds one. */
    public static LocalLsp dynamic(String name, InetAddress destination) {
        return new LocalLsp(name, destination, PathSetupType.SR_MPLS, Ero.EMPTY, true, false, List.of(), Binding.NONE,
            OptionalLong.empty());
    }

    /** Returns an SR-MPLS LSP that asks for its path with a PCReq and is not delegated. */
    public static LocalLsp requested(String name, InetAddress destination) {
        return new LocalLsp(name, destination, PathSetupType.SR_MPLS, Ero.EMPTY, false, true, List.of(), Binding.NONE,
            OptionalLong.empty());
    }

    /** Returns an LSP that is not delegated, of the setup type that its hops imply. */
    public static LocalLsp explicit(String name, InetAddress destination, Ero path) {
        var type = Paths.suits(path, PathSetupType.SR_MPLS) ? PathSetupType.SR_MPLS : PathSetupType.RSVP_TE;
        return new LocalLsp(name, destination, type, path, false, false, List.of(), Binding.NONE, OptionalLong.empty());
    }

    /** Returns this LSP with a constraint that the PCE must meet. */
    public LocalLsp withRequired(PcepObject constraint) {
        return withConstraint(constraint.withFlags(ObjectFlags.REQUIRED));
    }

    /** Returns this LSP with a constraint that the PCE may relax. */
    public LocalLsp withOptional(PcepObject constraint) {
        return withConstraint(constraint.withFlags(ObjectFlags.NONE));
    }

    public LocalLsp withSetupType(PathSetupType value) {
        return new LocalLsp(name, destination, value, path, delegate, request, constraints, binding, color);
    }

    public LocalLsp withDelegate(boolean value) {
        return new LocalLsp(name, destination, setupType, path, value, request, constraints, binding, color);
    }

    public LocalLsp withBinding(Binding value) {
        return new LocalLsp(name, destination, setupType, path, delegate, request, constraints, value, color);
    }

    public LocalLsp withColor(long value) {
        return new LocalLsp(name, destination, setupType, path, delegate, request, constraints, binding,
            OptionalLong.of(value));
    }

    private LocalLsp withConstraint(PcepObject constraint) {
        return new LocalLsp(name, destination, setupType, path, delegate, request,
            Stream.concat(constraints.stream(), Stream.of(constraint)).toList(), binding, color);
    }
}
