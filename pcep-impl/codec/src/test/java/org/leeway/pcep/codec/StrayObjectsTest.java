package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.pcep.codec.Frames.ERO;
import static org.leeway.pcep.codec.Frames.LSP;
import static org.leeway.pcep.codec.Frames.SRP;
import static org.leeway.pcep.codec.Frames.good;
import static org.leeway.pcep.codec.Frames.message;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.object.PcepError;

/** Objects that mark where an entry starts, in a form or a place that the grammar does not foresee. */
class StrayObjectsTest {
    private static final String NOTIFICATION = "0c100008 00000201 ";

    @Test
    void reportIsRefusedIfItsSrpHasAnUnknownType() {
        final var fault = Frames.fault(message(PcRpt.TYPE, "21f0000c 00000000 00000007 " + LSP + ERO));

        assertEquals(List.of(new PcepError(3, 2)), fault.errors());
    }

    @Test
    void srpDoesNotSplitNotifications() {
        assertEquals(1, good(PcNtf.class, message(PcNtf.TYPE, NOTIFICATION + SRP + NOTIFICATION)).groups().size());
    }
}
