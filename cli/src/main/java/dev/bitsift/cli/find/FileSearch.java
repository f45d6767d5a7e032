package dev.bitsift.cli.find;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.cli.system.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Searches a packed file that can seek: from any bit, on several threads, and backward for the last match. */
final class FileSearch {
    private static final long FIRST_BACKWARD_BITS = 8L << 16;

    private final BitFinder finder;
    private final InputOptions options;
    private final FileChannel channel;
    private final BitOrder order;
    private final Results results;

    FileSearch(BitFinder finder, InputOptions options, FileChannel channel, BitOrder order, Results results) {
        this.finder = finder;
        this.options = options;
        this.channel = channel;
        this.order = order;
        this.results = results;
    }

    /** Returns the number of bytes searched. */
    long run(Progress progress) throws IOException {
        long size = channel.size();
        options.checkRange(8 * size);
        long to = options.to == null ? 8 * size : options.to;
        results.extractFrom(this::read);
        progress.follow(this::position, size);
        int threads = options.threadsFor((to - options.from) / 8);
        // No thread is started until a task is submitted.
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            long from = results.wantsOnlyTheLast() ? Math.max(options.from, to - FIRST_BACKWARD_BITS) : options.from;
            while (true) {
                channel.position(from / 8);
                results.add(finder.scanParallel(channel, order, from, to, pool, threads, results.handler()));
                if (from == options.from || results.any()) {
                    return channel.position() - from / 8;
                }
                // The next range includes this one. That costs a fifteenth more, but no match can lie across two
                // ranges.
                from = to - Math.min(to - options.from, 16 * (to - from));
            }
        } finally {
            pool.shutdown();
        }
    }

    private long position() {
        try {
            return channel.position();
        } catch (IOException closed) {
            return 0;
        }
    }

    private BitText read(long from, int bits) {
        ByteBuffer bytes = ByteBuffer.allocate((int) ((from % 8 + bits + 7) / 8));
        try {
            for (int read = 0; read >= 0 && bytes.hasRemaining(); ) {
                read = channel.read(bytes, from / 8 + bytes.position());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        BitText text = BitText.wrap(bytes.flip(), order);
        return text.slice(Math.min(from % 8, text.length()), Math.min(from % 8 + bits, text.length()));
    }
}
