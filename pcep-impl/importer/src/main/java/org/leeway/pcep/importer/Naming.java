package org.leeway.pcep.importer;

import com.google.common.net.InetAddresses;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives every node and link a distinct name that depends only on the file, so that a new import keeps the names. */
final class Naming {
    /** Leaves room in a link's name for both ends and a suffix. */
    private static final int MAX_PART = 100;

    private Naming() {
    }

    static void apply(Draft draft) throws ImportException {
        nameNodes(draft);
        nameLinks(draft);
    }

    static String byRouterId(DraftNode node) {
        final var routerId = node.addresses.get(Field.ROUTER_ID);
        return routerId == null ? node.id : InetAddresses.toAddrString(routerId);
    }

    private static void nameNodes(Draft draft) {
        final var uses = draft.nodes().stream().collect(Collectors.groupingBy(node -> node.name));
        final var taken = new HashSet<>(uses.keySet());
        for (var node : draft.nodes()) {
            if (uses.getOrDefault(node.name, List.of()).size() > 1) {
                node.name = claim(taken, part(node.name) + "_" + part(node.id), 1);
                draft.assumptions.count("node", "with a repeated label: named LABEL_ID");
            }
        }
    }

    private static void nameLinks(Draft draft) throws ImportException {
        final var given = new Unique<String>("rename one");
        final var taken = new HashSet<String>();
        for (var link : draft.links()) {
            if (!link.name.isEmpty()) {
                given.claim(link.name, link.line, () -> "link name " + ImportException.quote(link.name));
                taken.add(new Value("link name", link.name, link.line).exactName());
            }
        }
        final var unnamed = draft.links().stream().filter(link -> link.name.isEmpty()).toList();
        final var uses = unnamed.stream().collect(Collectors.groupingBy(Naming::byEnds, Collectors.counting()));
        final var ordinals = new HashMap<String, Integer>();
        for (var link : unnamed) {
            var name = byEnds(link);
            if (uses.getOrDefault(name, 0L) > 1) {
                // An address still names the same link once its twin has failed and left the database.
                final var local = link.addresses.get(Field.LOCAL_ADDRESS);
                name += local == null ? "" : "_" + InetAddresses.toAddrString(local);
                draft.assumptions.count("parallel link", local == null ? "named FROM-TO, FROM-TO_2 and so on"
                    : "named FROM-TO_ADDRESS");
            }
            link.name = claim(taken, name, ordinals.merge(name, 1, Integer::sum));
        }
    }

    private static String byEnds(DraftLink link) {
        return part(link.from.name) + "-" + part(link.to.name);
    }

    private static String claim(Set<String> taken, String base, int firstOrdinal) {
        for (int i = firstOrdinal; ; i++) {
            final var name = i == 1 ? base : base + "_" + i;
            if (taken.add(name)) {
                return name;
            }
        }
    }

    private static String part(String name) {
        return name.length() <= MAX_PART ? name
            : name.substring(0, Character.isLowSurrogate(name.charAt(MAX_PART)) ? MAX_PART - 1 : MAX_PART);
    }
}
