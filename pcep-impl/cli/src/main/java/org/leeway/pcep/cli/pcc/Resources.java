package org.leeway.pcep.cli.pcc;

import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.pcc.emulator.EmulatedDataPlane;
import org.leeway.pcep.pcc.emulator.Hop;

/** Reads changes to a data plane, for the flags and the console alike. */
final class Resources {
    private Resources() {
    }

    static Consumer<EmulatedDataPlane> labelPool(String range) {
        var ends = range.split("-", -1);
        if (ends.length != 2) {
            throw Words.bad(range, "a range of labels such as 15000-15999");
        }
        int first = Words.label(ends[0]);
        int last = Words.label(ends[1]);
        return plane -> plane.setLabelPool(first, last);
    }

    static Consumer<EmulatedDataPlane> take(String list) {
        var labels = Words.items(list).map(Words::label).toList();
        return plane -> labels.forEach(plane::takeLabel);
    }

    static Consumer<EmulatedDataPlane> free(String list) {
        var labels = Words.items(list).map(Words::label).toList();
        return plane -> labels.forEach(plane::freeLabel);
    }

    static Consumer<EmulatedDataPlane> reach(String list, boolean reachable) {
        if ("all".equals(list)) {
            return plane -> plane.setAllReachable(reachable);
        }
        var hops = Words.items(list).map(Hop::parse).toList();
        return plane -> hops.forEach(hop -> plane.setReachable(hop, reachable));
    }

    static Consumer<EmulatedDataPlane> sbfdBudget(String text) {
        int sessions = "unlimited".equals(text) ? EmulatedDataPlane.UNLIMITED
            : (int) Words.number(text, EmulatedDataPlane.UNLIMITED);
        return plane -> plane.setSbfdBudget(sessions);
    }

    static Consumer<EmulatedDataPlane> cannotHonor(String list) {
        var kinds = "nothing".equals(list) ? Set.<ConstraintKind>of()
            : Words.items(list).map(kind -> Words.constant(ConstraintKind.class, kind)).collect(Collectors.toSet());
        return plane -> plane.setCannotHonor(kinds);
    }
}
