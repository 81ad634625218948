package org.leeway.pcep.session.impl;

import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.UnknownMessage;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.UnknownObject;
import org.leeway.pcep.session.Counters;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The counters of a session. Any thread may count and read. */
final class Tally {
    private static final Logger LOG = LoggerFactory.getLogger(Tally.class);
    private static final int TYPES = PcInitiate.TYPE + 1;

    private final AtomicLongArray sent = new AtomicLongArray(TYPES);
    private final AtomicLongArray received = new AtomicLongArray(TYPES);
    private final AtomicLong unknown = new AtomicLong();
    private final AtomicLong corrupt = new AtomicLong();
    private final AtomicLong srpFlags = new AtomicLong();
    private final AtomicLong skipped = new AtomicLong();
    private final LogThrottle srpFlagsLog = new LogThrottle();
    private final InetSocketAddress peer;
    private final LongSupplier clock;

    Tally(InetSocketAddress peer, LongSupplier clock) {
        this.peer = peer;
        this.clock = clock;
    }

    void sent(Message message) {
        if (message.type() < TYPES) {
            sent.incrementAndGet(message.type());
        }
    }

    void received(Message message) {
        if (message instanceof UnknownMessage) {
            unknown.incrementAndGet();
        } else if (message.type() < TYPES) {
            received.incrementAndGet(message.type());
        }
    }

    void corrupt() {
        corrupt.incrementAndGet();
    }

    /** Counts an SRP object if it has unknown flags (RFC 8786 3.2). */
    void inspect(@Nullable SrpObject srp) {
        if (srp != null && srp.unknownBits() != 0) {
            long count = srpFlags.incrementAndGet();
            if (srpFlagsLog.allows(clock.getAsLong())) {
                LOG.info("Ignored unknown SRP flags 0x{} from {}; {} such objects so far",
                    HexFormat.of().toHexDigits(srp.unknownBits()), peer, count);
            }
        }
    }

    /** Counts the unknown objects among some that are accepted, and tells whether there were any. */
    boolean skipUnknown(List<PcepObject> objects) {
        boolean found = false;
        for (var object : objects) {
            if (object instanceof UnknownObject) {
                skipped.incrementAndGet();
                found = true;
            }
        }
        return found;
    }

    Counters snapshot() {
        return new Counters(sent.get(PcReq.TYPE), received.get(PcReq.TYPE), sent.get(PcRep.TYPE),
            received.get(PcRep.TYPE), sent.get(PcRpt.TYPE), received.get(PcRpt.TYPE), sent.get(PcUpd.TYPE),
            received.get(PcUpd.TYPE), sent.get(PcInitiate.TYPE), received.get(PcInitiate.TYPE), sent.get(PcErr.TYPE),
            received.get(PcErr.TYPE), sent.get(PcNtf.TYPE), received.get(PcNtf.TYPE), sent.get(Keepalive.TYPE),
            received.get(Keepalive.TYPE), unknown.get(), corrupt.get(), srpFlags.get(), skipped.get());
    }
}
