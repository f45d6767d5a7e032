package dev.bitsift;

import static dev.bitsift.BitOrder.MSB_FIRST;
import static dev.bitsift.Texts.finder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Splits and threads, against a search of the same bytes in memory. */
class SplitsTest {
    /** The size of a parallel task. */
    private static final int TASK_BYTES = 4 << 20;

    @TempDir
    Path folder;

    private FileChannel open(byte[] bytes) throws IOException {
        return FileChannel.open(Files.write(folder.resolve("text"), bytes));
    }

    /** Folds matches into a number that depends on their order and on every field. */
    private static final class Digest implements MatchHandler {
        long value;

        @Override
        public boolean onMatch(long offset, int pattern, boolean inverted, int errors) {
            value = 1_000_003 * value + 64 * offset + 16L * pattern + (inverted ? 8 : 0) + errors + 1;
            return true;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void splitsTogetherReportEachMatchOnce(boolean overlapping) throws IOException {
        byte[] bytes = Texts.randomBytes(200, 1);
        Arrays.fill(bytes, 30, 120, (byte) 0);
        BitFinder finder = Texts.builder("0".repeat(21), "0001011")
                .alignment(3)
                .inverted(true)
                .overlapping(overlapping)
                .build();
        Digest expected = new Digest();
        long matches = finder.scan(BitText.wrap(bytes), expected);
        try (FileChannel channel = open(bytes)) {
            for (int size : new int[] {1, 2, 7, 64, 500}) {
                Digest found = new Digest();
                long count = finder.scanSplit(channel, MSB_FIRST, 50, 50, found);
                for (int from = 0; from <= bytes.length + size; from += size) {
                    count += finder.scanSplit(channel, MSB_FIRST, from, from + size, found);
                }
                assertThat(List.of(count, found.value))
                        .as("splits of %d", size)
                        .containsExactly(matches, expected.value);
            }
            assertThatThrownBy(() -> finder.scanSplit(channel, MSB_FIRST, 2, 1, expected))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 1, 0", "true, 2, 0", "false, 2, 0", "true, 5, 1"})
    void threadsGiveTheSameOrderedMatches(boolean overlapping, int threads, int maxErrors) throws IOException {
        byte[] bytes = Texts.randomBytes((maxErrors == 0 ? 3 : 1) * TASK_BYTES + 10_000, 2);
        // More matches than a task holds, in a chain that runs into the next task.
        Arrays.fill(bytes, TASK_BYTES - 12_000, TASK_BYTES + 100, (byte) 0);
        Arrays.fill(bytes, bytes.length - 20, bytes.length, (byte) -1);
        BitFinder finder = Texts.builder("0".repeat(75))
                .inverted(true)
                .maxErrors(maxErrors)
                .overlapping(overlapping)
                .build();
        long to = 8L * bytes.length - 3;
        Digest expected = new Digest();
        long matches = finder.scan(BitText.wrap(bytes), 5, to, expected);
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try (FileChannel channel = open(bytes)) {
            Digest found = new Digest();
            assertThat(finder.scanParallel(channel, MSB_FIRST, 5, to, pool, threads, found))
                    .isEqualTo(matches);
            assertThat(found.value).isEqualTo(expected.value);
            assertThat(channel.position()).isGreaterThanOrEqualTo(bytes.length - 1);
            assertThat(finder.scanParallel(channel, MSB_FIRST, 5, to, pool, threads, MatchHandler.IGNORE))
                    .isEqualTo(matches);
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void tasksAreBoundedAndNeedNoWorker() throws IOException {
        List<Runnable> neverRun = new ArrayList<>();
        try (FileChannel channel = open(new byte[3 * TASK_BYTES])) {
            assertThat(finder("0")
                            .scanParallel(
                                    channel,
                                    MSB_FIRST,
                                    neverRun::add,
                                    2,
                                    (offset, pattern, inverted, errors) -> offset < 4))
                    .isEqualTo(5);
            assertThat(neverRun).hasSize(2).allMatch(task -> ((Future<?>) task).isDone());
            assertThat(finder("0").scanParallel(channel, MSB_FIRST, neverRun::add, 1024, MatchHandler.IGNORE))
                    .isEqualTo(24L * TASK_BYTES);
        }
    }

    @Test
    void aFailureOrAnInterruptReachesTheCaller() throws IOException {
        BitFinder finder = finder("1");
        try (FileChannel channel = open(new byte[100])) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> finder.scanParallel(channel, MSB_FIRST, Runnable::run, 0, MatchHandler.IGNORE));
            assertThatThrownBy(() ->
                            finder.scanParallel(channel, MSB_FIRST, 0, 801, Runnable::run, 2, MatchHandler.IGNORE))
                    .isInstanceOf(IndexOutOfBoundsException.class);
            Throwable thrown = catchThrowable(() -> finder.scanParallel(
                    channel, MSB_FIRST, task -> Thread.currentThread().interrupt(), 2, MatchHandler.IGNORE));
            assertThat(Thread.interrupted()).isTrue();
            assertThat(thrown).isInstanceOf(InterruptedIOException.class);
        }
        try (FileChannel writeOnly = FileChannel.open(folder.resolve("text"), StandardOpenOption.WRITE)) {
            assertThatThrownBy(() -> finder.scanParallel(writeOnly, MSB_FIRST, Runnable::run, 2, MatchHandler.IGNORE))
                    .isInstanceOf(java.nio.channels.NonReadableChannelException.class);
        }
    }
}
