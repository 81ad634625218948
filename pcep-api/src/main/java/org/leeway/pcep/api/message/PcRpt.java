package org.leeway.pcep.api.message;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** Reports the state of LSPs (RFC 8231 section 6.1). */
public record PcRpt(List<Report> reports) implements Message {
    public static final int TYPE = 10;

    public PcRpt {
        reports = List.copyOf(reports);
        Require.that(!reports.isEmpty(), "reports must not be empty");
    }

    public static PcRpt of(final Report... reports) {
        return new PcRpt(List.of(reports));
    }

    @Override
    public int type() {
        return TYPE;
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().addGroups(reports).build();
    }

    @Override
    public PcRpt mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new PcRpt(Flags.mapGroups(reports, mapper));
    }
}
