package dev.bitsift.verify.sweep;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.MatchHandler;
import dev.bitsift.verify.cases.Difference;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Match;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.LongStream;

/** Runs the searches of files and channels on a temporary file, and compares each with the oracle. */
final class FileDifferential implements Closeable {
    private static final int SPLITS = 6;

    private interface Search {
        long run(MatchHandler handler) throws IOException;
    }

    private final FileChannel file;
    private BitOrder order = BitOrder.MSB_FIRST;

    FileDifferential() throws IOException {
        file = Storage.temporaryFile();
    }

    void load(ByteBuffer bytes, BitOrder bitOrder) {
        order = bitOrder;
        try {
            Storage.write(bytes, file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write a temporary file: " + e.getMessage(), e);
        }
    }

    Optional<String> wholeFile(BitFinder finder, List<Match> expected, Random random) {
        Search channel = handler -> finder.scan(file.position(0), order, handler);
        Search stream = handler -> finder.scan(Channels.newInputStream(file.position(0)), order, handler);
        long[] ends = splitEnds(expected, random);
        Search splits = handler -> {
            long count = 0;
            for (int i = 0; i < ends.length; i++) {
                count += finder.scanSplit(file, order, i == 0 ? 0 : ends[i - 1], ends[i], handler);
            }
            return count;
        };
        return compare("scan of a channel", channel, expected)
                .or(() -> compare("scan of an InputStream", stream, expected))
                .or(() -> compare("scanSplit", splits, expected));
    }

    /** Returns the ends of the splits, which lie just before or just after the first byte of a match. */
    private static long[] splitEnds(List<Match> expected, Random random) {
        LongStream atMatches = LongStream.range(0, Math.min(SPLITS, expected.size()))
                .map(i -> expected.get(random.nextInt(expected.size())).offset() / 8 + random.nextInt(2));
        return LongStream.concat(atMatches, LongStream.of(Long.MAX_VALUE))
                .sorted()
                .toArray();
    }

    Optional<String> inParallel(BitFinder finder, long from, long to, List<Match> expected) {
        Search parallel = handler -> finder.scanParallel(file, order, from, to, ForkJoinPool.commonPool(), 2, handler);
        return compare("scanParallel", parallel, expected);
    }

    private static Optional<String> compare(String what, Search search, List<Match> expected) {
        try {
            List<Match> found = new ArrayList<>();
            long reported = search.run(Match.into(found));
            long counted = search.run(MatchHandler.IGNORE);
            return Difference.between(what, expected, found)
                    .or(() -> Difference.between(what + ", its result", expected.size(), reported))
                    .or(() -> Difference.between(what + ", counting only", expected.size(), counted));
        } catch (IOException | RuntimeException e) {
            return Optional.of(what + " threw " + e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
