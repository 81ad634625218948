package org.leeway.pcep.session.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.session.Scheduler;

/** A scheduler whose time passes only when a test says so. Tasks run on the test's thread, and their failures too. */
public final class VirtualScheduler implements Scheduler {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    private static final int MAX_TASKS_AT_ONE_INSTANT = 10_000_000;

    private record Task(long due, long order, Runnable body) {
    }

    private final TreeSet<Task> tasks = new TreeSet<>(Comparator.comparingLong(Task::due)
        .thenComparingLong(Task::order));
    private long time;
    private long given;

    @Override
    public void execute(Runnable task) {
        schedule(Duration.ZERO, task);
    }

    @Override
    public synchronized Cancellable schedule(Duration delay, Runnable body) {
        var task = new Task(time + Math.max(0, delay.toNanos()), given++, body);
        tasks.add(task);
        return () -> cancel(task);
    }

    @Override
    public synchronized long nanoTime() {
        return time;
    }

    @Override
    public Instant now() {
        return START.plusNanos(nanoTime());
    }

    /** Runs what is due now, and what that makes due, without moving the clock. */
    public void runUntilIdle() {
        advance(Duration.ZERO);
    }

    /** Moves the clock on, running each task at its time. */
    public void advance(Duration duration) {
        long end = nanoTime() + duration.toNanos();
        long instant = nanoTime();
        int count = 0;
        for (var task = next(end); task != null; task = next(end)) {
            count = task.due() == instant ? count + 1 : 0;
            instant = task.due();
            if (count > MAX_TASKS_AT_ONE_INSTANT) {
                throw new IllegalStateException("Tasks keep making more tasks without any time passing");
            }
            task.body().run();
        }
    }

    /** Returns how many tasks wait, to show that no timer is left behind. */
    public synchronized int pending() {
        return tasks.size();
    }

    private synchronized void cancel(Task task) {
        tasks.remove(task);
    }

    private synchronized @Nullable Task next(long end) {
        var task = tasks.isEmpty() || tasks.first().due() > end ? null : tasks.pollFirst();
        time = Math.max(time, task == null ? end : task.due());
        return task;
    }
}
