package org.leeway.pcep.pcc.emulator;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.leeway.pcep.api.dataplane.Binding;

/** The labels that can be bound, and who holds them. It costs memory only for those in use. */
final class LabelPool {
    /** The holder of a label that something other than an LSP has taken. */
    private static final int OTHER = 0;

    private final Map<Integer, Integer> holders = new HashMap<>();
    private int first = Binding.Specified.MIN_LABEL;
    private int last = Binding.Specified.MAX_LABEL;
    private int cursor;

    void setRange(int newFirst, int newLast) {
        if (new Binding.Specified(newFirst).label() > new Binding.Specified(newLast).label()) {
            throw new IllegalArgumentException("the first label of the pool must not be above the last");
        }
        first = newFirst;
        last = newLast;
    }

    void take(int label) {
        requireNoLsp(new Binding.Specified(label).label());
        holders.put(label, OTHER);
    }

    void free(int label) {
        requireNoLsp(label);
        if (holders.remove(label) == null) {
            throw new IllegalArgumentException("label " + label + " is not taken");
        }
    }

    /** Returns the label that would satisfy a binding, given the one that the LSP holds. */
    OptionalInt find(Binding binding, OptionalInt held) {
        if (binding instanceof Binding.Specified specified) {
            int label = specified.label();
            return held.orElse(-1) == label || label >= first && label <= last && !holders.containsKey(label)
                ? OptionalInt.of(label) : OptionalInt.empty();
        }
        if (binding instanceof Binding.Dynamic) {
            return held.isPresent() ? held : anyFree();
        }
        return OptionalInt.empty();
    }

    void bind(int label, int plspId) {
        holders.put(label, plspId);
    }

    void unbind(int label) {
        holders.remove(label);
    }

    @Override
    public String toString() {
        var taken = holders.entrySet().stream().filter(entry -> entry.getValue() == OTHER).map(Map.Entry::getKey)
            .sorted().map(String::valueOf).toList();
        return first + "-" + last + ", " + (holders.size() - taken.size()) + " bound"
            + (taken.isEmpty() ? "" : ", taken: " + String.join(", ", taken));
    }

    // From the top down, away from the low labels that people choose.
    private OptionalInt anyFree() {
        for (int i = first; i <= last; i++) {
            if (cursor < first || cursor > last) {
                cursor = last;
            }
            if (!holders.containsKey(cursor)) {
                return OptionalInt.of(cursor);
            }
            cursor--;
        }
        return OptionalInt.empty();
    }

    private void requireNoLsp(int label) {
        int holder = holders.getOrDefault(label, OTHER);
        if (holder != OTHER) {
            throw new IllegalArgumentException("label " + label + " is bound to the LSP with PLSP-ID " + holder);
        }
    }
}
