package dev.bitsift.verify.sweep;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.MatchHandler;
import dev.bitsift.verify.cases.Difference;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Differential;
import dev.bitsift.verify.engines.Differential.Method;
import dev.bitsift.verify.engines.Match;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.LongStream;

/** Compares a finder's searches of a trial with the oracle: in the text's memory, and in a temporary file. */
record FinderSubject(BitFinder finder, FileChannel file, Random random) implements Subject {
    private static final int SPLITS = 6;

    /** Reports a wrong answer. */
    static final class Disagreement extends RuntimeException {
        private static final long serialVersionUID = 1;

        Disagreement(Trial trial, String wrong) {
            super(String.format(
                    "  text:     %s%n  range:    [%d, %d)%n  memory:   %s%n  %s",
                    trial, trial.from(), trial.to(), trial.text().memory(), wrong));
        }
    }

    private interface Search {
        long run(MatchHandler handler) throws IOException;
    }

    @Override
    public void search(Trial trial, List<Method> methods) {
        BitText view = trial.text().memory().view().get();
        // Both are tried, because kernels keep away from the end of a view, but may read on past the end of a range.
        BitText searched = random.nextBoolean() ? view : view.slice(0, trial.to());
        Differential differential = new Differential(searched, trial.from(), trial.to(), trial.expected());
        require(trial, differential.disagreement(() -> finder, methods));
    }

    @Override
    public void search(Trial trial) {
        search(trial, List.of(Method.values()));
        Memory memory = trial.text().memory();
        int size = (trial.to() + 7) / 8;
        try {
            Storage.write(memory.bytes().slice(0, size), file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write a temporary file: " + e.getMessage(), e);
        }
        Trial whole = new Trial(trial.text(), 0, 8 * size);
        require(whole, wholeFile(memory.order(), whole.expected()));
        require(trial, inParallel(memory.order(), trial));
    }

    private static void require(Trial trial, Optional<String> wrong) {
        if (wrong.isPresent()) {
            throw new Disagreement(trial, wrong.get());
        }
    }

    private Optional<String> wholeFile(BitOrder order, List<Match> expected) {
        Search channel = handler -> finder.scan(file.position(0), order, handler);
        Search stream = handler -> finder.scan(Channels.newInputStream(file.position(0)), order, handler);
        long[] ends = splitEnds(expected);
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
    private long[] splitEnds(List<Match> expected) {
        LongStream atMatches = LongStream.range(0, Math.min(SPLITS, expected.size()))
                .map(i -> expected.get(random.nextInt(expected.size())).offset() / 8 + random.nextInt(2));
        return LongStream.concat(atMatches, LongStream.of(Long.MAX_VALUE))
                .sorted()
                .toArray();
    }

    private Optional<String> inParallel(BitOrder order, Trial trial) {
        Search parallel = handler ->
                finder.scanParallel(file, order, trial.from(), trial.to(), ForkJoinPool.commonPool(), 2, handler);
        return compare("scanParallel", parallel, trial.expected());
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
}
