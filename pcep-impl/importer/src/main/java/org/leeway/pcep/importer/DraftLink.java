package org.leeway.pcep.importer;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.leeway.pcep.api.topology.Link;

/** One direction of a link while it is being read. */
final class DraftLink extends Element {
    private static final Pattern SRLG_SEPARATOR = Pattern.compile("[\\s,;|]+");

    final DraftNode from;
    final DraftNode to;
    final Set<Long> srlgs = new TreeSet<>();
    /** Empty until the file or {@link Naming} gives one. */
    String name = "";
    boolean enabled = true;
    /** Whether this also stands for the way back. */
    boolean twoWay;

    DraftLink(int line, DraftNode from, DraftNode to) {
        super(line);
        this.from = from;
        this.to = to;
    }

    @Override
    void set(Heading heading, Value value, Numbers reader) throws ImportException {
        switch (heading.field()) {
            case NAME -> name = value.name();
            case ENABLED -> enabled = value.truth();
            case SRLG -> {
                final var groups = SRLG_SEPARATOR.split(value.trimmed(), Limits.SRLGS_OF_LINK + 1);
                Limits.check(srlgs.size() + groups.length, Limits.SRLGS_OF_LINK, "SRLGs on a link", value.line());
                for (var group : groups) {
                    srlgs.add(reader.whole(new Value(value.label(), group, value.line()), Quantity.UINT32));
                }
            }
            default -> super.set(heading, value, reader);
        }
    }

    /** The ids of the ends, in an order that is the same whichever way round a two-way link is written. */
    List<String> ends() {
        return twoWay && from.id.compareTo(to.id) > 0 ? List.of(to.id, from.id) : List.of(from.id, to.id);
    }

    /** The way back. An adjacency SID belongs to the node that sends, so it does not carry over. */
    DraftLink reverse() {
        final var back = new DraftLink(line, to, from);
        back.name = name.isEmpty() ? "" : name + "_reverse";
        back.enabled = enabled;
        back.srlgs.addAll(srlgs);
        back.numbers.putAll(numbers);
        back.numbers.remove(Field.ADJACENCY_SID);
        addresses.forEach((field, address) ->
            back.addresses.put(field == Field.LOCAL_ADDRESS ? Field.REMOTE_ADDRESS : Field.LOCAL_ADDRESS, address));
        return back;
    }

    Link toLink() {
        return new Link(name, from.name, to.name, enabled, whole(Field.IGP_METRIC), whole(Field.TE_METRIC),
            whole(Field.DELAY), whole(Field.DELAY_VARIATION), real(Field.LOSS), whole(Field.BANDWIDTH),
            whole(Field.ADMIN_GROUP).orElse(0), srlgs, label(Field.ADJACENCY_SID), address(Field.LOCAL_ADDRESS),
            address(Field.REMOTE_ADDRESS));
    }
}
