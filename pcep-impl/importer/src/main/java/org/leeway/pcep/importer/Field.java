package org.leeway.pcep.importer;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** What a file can say about a node or a link: the leaves of leeway-ted and a length, with their other names. */
enum Field {
    ROUTER_ID(null, "loopback"),
    NODE_SID(Quantity.SID),
    LATITUDE(Quantity.LATITUDE, "lat"),
    LONGITUDE(Quantity.LONGITUDE, "lon", "lng", "long"),

    NAME(null, "link", "linkname"),
    FROM(null, "source", "src", "aend", "nodea", "node1", "fromnode", "sourcenode"),
    TO(null, "target", "destination", "dst", "dest", "bend", "zend", "nodeb", "nodez", "node2", "tonode",
        "targetnode", "destinationnode"),
    ENABLED(null),
    IGP_METRIC(Quantity.UINT32, "igp", "metric", "cost", "igpcost"),
    TE_METRIC(Quantity.UINT32, "te", "tecost"),
    DELAY(Quantity.TIME, "latency"),
    DELAY_VARIATION(Quantity.TIME, "jitter"),
    LOSS(Quantity.PERCENT, "packetloss"),
    BANDWIDTH(Quantity.BANDWIDTH, "capacity", "speed", "bw"),
    ADMIN_GROUP(Quantity.UINT32, "affinity"),
    SRLG(null, "srlgs"),
    ADJACENCY_SID(Quantity.SID, "adjsid"),
    LOCAL_ADDRESS(null, "localip"),
    REMOTE_ADDRESS(null, "remoteip"),
    LENGTH(Quantity.LENGTH, "distance", "dist");

    private static final Map<String, Field> BY_SPELLING = new HashMap<>();

    static {
        for (var field : values()) {
            BY_SPELLING.put(squash(field.name()), field);
            field.aliases.forEach(alias -> BY_SPELLING.put(alias, field));
        }
    }

    /** Null unless the field is one number. */
    final @Nullable Quantity quantity;
    /** The name in leeway-ted. */
    final String leaf;

    private final List<String> aliases;

    Field(@Nullable Quantity quantity, String... aliases) {
        this.quantity = quantity;
        this.aliases = List.of(aliases);
        leaf = name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The field of this name, whatever its case, spaces and punctuation. */
    static @Nullable Field spelled(String words) {
        return BY_SPELLING.get(squash(words));
    }

    boolean isOfNode() {
        return compareTo(NAME) < 0;
    }

    private static String squash(String words) {
        return words.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }
}
