package org.leeway.pcep.shell.client;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.Ted;

/** The names and router-ids of the topology's nodes, each for the other. */
public final class Nodes {
    private final Map<String, Optional<IpAddressNoZone>> routerIds = new HashMap<>();
    private final Map<IpAddressNoZone, String> names = new HashMap<>();

    public Nodes(final Ted ted) {
        for (var node : ted.nonnullNode().values()) {
            final var name = node.getName().getValue();
            final var routerId = Optional.ofNullable(node.getRouterId()).flatMap(id -> Typed.address(id.stringValue()));
            routerIds.put(name, routerId);
            routerId.ifPresent(id -> names.put(id, name));
        }
    }

    /** Reads an address, or the name of a node, which stands for its router-id. */
    public IpAddressNoZone address(final String typed) {
        return Typed.address(typed).orElseGet(() -> {
            final var routerId = routerIds.get(typed);
            if (routerId == null) {
                throw new IllegalArgumentException("'" + typed + "' is neither an IP address nor a node" + hint(typed));
            }
            return routerId.orElseThrow(() -> new IllegalArgumentException("node '" + typed + "' has no router-id"));
        });
    }

    /** Returns the name of the node that has a router-id, if there is one. */
    public Optional<String> name(final IpAddressNoZone routerId) {
        return Optional.ofNullable(names.get(routerId));
    }

    /** Returns an address with the name of its node, as in {@code 192.0.2.1 (Denver)}. */
    public String describe(final IpAddressNoZone address) {
        return address.stringValue() + name(address).map(name -> " (" + name + ")").orElse("");
    }

    private String hint(final String typed) {
        return routerIds.isEmpty() ? "; the topology is empty" : routerIds.keySet().stream()
            .filter(name -> name.regionMatches(true, 0, typed, 0, typed.length())).min(Comparator.naturalOrder())
            .map(name -> "; did you mean " + name + "?").orElse("");
    }
}
