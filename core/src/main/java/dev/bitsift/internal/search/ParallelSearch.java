package dev.bitsift.internal.search;

import dev.bitsift.MatchHandler;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;

/** Searches a file's {@link Split}s on an executor, and delivers their matches in order on the calling thread. */
public final class ParallelSearch {
    private static final int MAX_TASKS = 1024;

    private static final long SPLIT_BITS = 8L * 4 * 1024 * 1024;

    // A task holds up to 1.2 MiB. More tasks than this would outrun any disk and strain a small heap.
    private static final int MAX_TASKS_IN_FLIGHT = 32;

    private record Task(Split split, FutureTask<?> future) {}

    private final Searcher searcher;
    private final FileChannel channel;
    private final boolean lsbFirst;
    private final MemberHandler handler;
    private final Queue<Task> tasks = new ArrayDeque<>();
    private volatile boolean stopped;
    private long free;
    private long count;

    public ParallelSearch(Searcher searcher, FileChannel channel, boolean lsbFirst, MatchHandler handler) {
        this.searcher = searcher;
        this.channel = channel;
        this.lsbFirst = lsbFirst;
        this.handler = MemberHandler.reportingTo(handler, searcher.members());
    }

    public long scan(long from, long to, Executor executor, int parallelism) throws IOException {
        if (parallelism < 1 || parallelism > MAX_TASKS) {
            throw new IllegalArgumentException("parallelism is 1 to " + MAX_TASKS + ", not " + parallelism);
        }
        long size = ChannelSearch.sizeOf(channel);
        Objects.checkFromToIndex(from, to, 8 * size);
        ChannelSearch own = ChannelSearch.seeking(searcher, channel, size, lsbFirst);
        if (parallelism == 1) {
            return own.scan(from, to, to, handler);
        }
        try {
            long next = from;
            for (; next < to && tasks.size() < Math.min(parallelism, MAX_TASKS_IN_FLIGHT); next += SPLIT_BITS) {
                submit(newSplit(size), next, to, executor);
            }
            for (; !stopped && !tasks.isEmpty(); next += SPLIT_BITS) {
                Split split = await(tasks.element());
                tasks.remove();
                deliver(split, own, to);
                if (next < to && !stopped) {
                    submit(split, next, to, executor);
                }
            }
            return count;
        } finally {
            endTasks();
        }
    }

    private Split newSplit(long size) {
        Source reads = channel::read;
        Source file = reads.failingIfShrunk(channel, size);
        Source source = (buffer, position) -> stopped ? -1 : file.read(buffer, position);
        ChannelSearch search = new ChannelSearch(searcher.withOverlap(), source, lsbFirst);
        return new Split(searcher.members(), search, searcher.overlapping() && handler.equals(MemberHandler.IGNORE));
    }

    private void submit(Split split, long from, long to, Executor executor) {
        split.assign(from, Math.min(to, from + SPLIT_BITS));
        FutureTask<?> future = new FutureTask<>(() -> split.search(to), null);
        tasks.add(new Task(split, future));
        try {
            executor.execute(future);
        } catch (RejectedExecutionException ignored) {
            // The calling thread runs the task when its matches are due.
        }
    }

    private static Split await(Task task) throws IOException {
        Source.checkInterrupt();
        // This does nothing if a worker has started the task. Otherwise it avoids waiting for an executor that is busy,
        // or whose thread is the caller's own.
        task.future().run();
        try {
            task.future().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Source.checkInterrupt();
        } catch (ExecutionException e) {
            throw new IllegalStateException("a search task failed", e.getCause());
        }
        return task.split();
    }

    private void deliver(Split split, ChannelSearch own, long to) throws IOException {
        count += split.counted();
        if (split.replay(this::relay) && split.searchedTo() < split.startLimit()) {
            long from = Math.min(Math.max(split.searchedTo(), free), split.startLimit());
            own.scan(from, split.startLimit(), to, this::relay);
        }
        channel.position(split.startLimit() / 8);
    }

    private boolean relay(long offset, int member, int errors) {
        if (offset < free) {
            return true;
        }
        if (!searcher.overlapping()) {
            free = searcher.after(offset, member);
        }
        count++;
        if (!handler.onMatch(offset, member, errors)) {
            stopped = true;
            return false;
        }
        return true;
    }

    /**
     * Tells the tasks to end at their next read, and waits until they have. They are never interrupted, because that
     * would close the caller's channel. The wait is needed because the caller's own {@code shutdownNow()} would close
     * it too, if a task were still reading by then.
     */
    private void endTasks() {
        stopped = true;
        boolean interrupted = false;
        for (Task task : tasks) {
            // A task that no worker has begun ends here, without a read.
            task.future().run();
            while (!task.future().isDone()) {
                try {
                    task.future().get();
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (ExecutionException | CancellationException ignored) {
                    // The task's matches are no longer wanted.
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
