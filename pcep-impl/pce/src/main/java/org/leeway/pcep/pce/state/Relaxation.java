package org.leeway.pcep.pce.state;

import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.path.Miss;

/** An optional constraint that was given up, and by whom. */
public record Relaxation(Miss miss, By by) {
    /** Who gave a constraint up. */
    public enum By {
        /** The PCE found no path that meets it. */
        PCE,
        /** The router ignored it, or chose the path itself. */
        PCC
    }

    public ConstraintKind kind() {
        return miss.requirement().kind();
    }
}
