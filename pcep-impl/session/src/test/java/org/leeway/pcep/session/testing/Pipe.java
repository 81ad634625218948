package org.leeway.pcep.session.testing;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.leeway.pcep.session.Scheduler;

/** One direction of a connection in memory. Bytes arrive in order, as TCP's do. */
final class Pipe {
    private static final int WINDOW = 64 << 10;
    private static final byte[] END = new byte[0];

    private record Parcel(long due, byte[] bytes) {
    }

    private final Deque<Parcel> parcels = new ArrayDeque<>();
    private final Scheduler scheduler;
    Consumer<byte[]> onBytes = bytes -> { };
    Runnable onEnd = () -> { };
    Runnable onRoom = () -> { };
    Duration delay = Duration.ZERO;
    boolean losing;
    private boolean reading;
    private boolean ended;
    private long inFlight;

    Pipe(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    void write(byte[] bytes) {
        if (!losing && !ended) {
            inFlight += bytes.length;
            parcels.add(new Parcel(scheduler.nanoTime() + delay.toNanos(), bytes));
            scheduler.schedule(delay, this::deliver);
        }
    }

    /** Ends the stream after what is in flight. */
    void end() {
        write(END);
        ended = true;
    }

    /** Ends the stream now, losing what is in flight. */
    void cut() {
        parcels.clear();
        ended = true;
        scheduler.execute(() -> onEnd.run());
    }

    boolean hasRoom() {
        return inFlight < WINDOW;
    }

    void setReading(boolean value) {
        reading = value;
        scheduler.execute(this::deliver);
    }

    private void deliver() {
        while (reading && !parcels.isEmpty() && parcels.getFirst().due() <= scheduler.nanoTime()) {
            byte[] bytes = parcels.remove().bytes();
            boolean wasFull = !hasRoom();
            inFlight -= bytes.length;
            if (bytes == END) {
                onEnd.run();
            } else {
                onBytes.accept(bytes);
            }
            if (wasFull && hasRoom()) {
                onRoom.run();
            }
        }
    }
}
