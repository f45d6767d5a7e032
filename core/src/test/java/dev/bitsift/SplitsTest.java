package dev.bitsift;

import static dev.bitsift.BitOrder.MSB_FIRST;
import static dev.bitsift.Texts.finder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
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
                .alsoInverted(true)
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
                .alsoInverted(true)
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

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withoutOverlapASplitReadsBackOnlyThroughAChain(boolean withLongPattern) throws IOException {
        ByteBuffer frames = ByteBuffer.allocate(400_000);
        while (frames.hasRemaining()) {
            frames.putInt(0x1ACFFC1D);
        }
        BitFinder finder = (withLongPattern
                        ? Texts.builder("0x1ACFFC1D", Texts.random(4096, 1))
                        : Texts.builder("0x1ACFFC1D"))
                .overlapping(false)
                .build();
        assertReadsOnlyNearTheEnd(finder, frames.array(), 249);
    }

    @Test
    void nrzFlagsThatShareALevelAreNoChainOfOverlaps() throws IOException {
        byte[] idle = new byte[400_000];
        Arrays.fill(idle, (byte) 0xFE);
        BitFinder flags =
                Texts.builder("0x7E").code(LineCode.NRZI).overlapping(false).build();
        assertReadsOnlyNearTheEnd(flags, idle, 998);
    }

    private void assertReadsOnlyNearTheEnd(BitFinder finder, byte[] bytes, int matches) throws IOException {
        try (FileChannel file = open(bytes)) {
            List<Long> positions = new ArrayList<>();
            SeekableByteChannel watched = (SeekableByteChannel) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {SeekableByteChannel.class},
                    (proxy, method, arguments) -> {
                        if (method.getName().equals("position") && arguments != null) {
                            positions.add((Long) arguments[0]);
                        }
                        return method.invoke(file, arguments);
                    });
            assertThat(finder.scanSplit(watched, MSB_FIRST, 399_002, 400_000, MatchHandler.IGNORE))
                    .isEqualTo(matches);
            assertThat(Collections.min(positions)).isGreaterThan(398_000);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPipeIsRefusedAndNotTakenForEmpty() throws Exception {
        Path fifo = folder.resolve("fifo");
        assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor())
                .isZero();
        try (FileChannel pipe = FileChannel.open(fifo, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            assertThatThrownBy(() -> finder("0").scanSplit(pipe, MSB_FIRST, 0, 9, MatchHandler.IGNORE))
                    .isInstanceOf(IOException.class);
            assertThatThrownBy(() -> finder("0").scanParallel(pipe, MSB_FIRST, Runnable::run, 2, MatchHandler.IGNORE))
                    .isInstanceOf(IOException.class);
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
            assertThat(finder("0")
                            .scanParallel(
                                    channel,
                                    MSB_FIRST,
                                    task -> {
                                        throw new RejectedExecutionException();
                                    },
                                    1024,
                                    MatchHandler.IGNORE))
                    .isEqualTo(24L * TASK_BYTES);
        }
    }

    @Test
    void aFailureReachesTheCaller() throws IOException {
        BitFinder finder = finder("1");
        try (FileChannel channel = open(new byte[100])) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> finder.scanParallel(channel, MSB_FIRST, Runnable::run, 0, MatchHandler.IGNORE));
            assertThatThrownBy(() ->
                            finder.scanParallel(channel, MSB_FIRST, 0, 801, Runnable::run, 2, MatchHandler.IGNORE))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
        try (FileChannel writeOnly = FileChannel.open(folder.resolve("text"), StandardOpenOption.WRITE)) {
            assertThatThrownBy(() -> finder.scanParallel(writeOnly, MSB_FIRST, Runnable::run, 2, MatchHandler.IGNORE))
                    .isInstanceOf(java.nio.channels.NonReadableChannelException.class);
        }
    }

    /** Gives one byte a read, and notes each position asked for. */
    private SeekableByteChannel trickling(FileChannel file, List<Long> positions) {
        return (SeekableByteChannel) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SeekableByteChannel.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("read")) {
                        ByteBuffer buffer = (ByteBuffer) arguments[0];
                        positions.add(file.position());
                        int read = file.read(buffer.slice(buffer.position(), 1));
                        buffer.position(buffer.position() + Math.max(0, read));
                        return read;
                    }
                    Object result = method.invoke(file, arguments);
                    return result instanceof FileChannel ? proxy : result;
                });
    }

    @Test
    void aSplitReadsNoFurtherThanItsLastMatchCanReach() throws IOException {
        try (FileChannel file = open(new byte[100])) {
            List<Long> positions = new ArrayList<>();
            assertThat(finder("0".repeat(9))
                            .scanSplit(trickling(file, positions), MSB_FIRST, 10, 12, MatchHandler.IGNORE))
                    .isEqualTo(16);
            assertThat(positions).containsExactly(10L, 11L, 12L);
            finder("0".repeat(9)).scanSplit(file, MSB_FIRST, 10, 12, MatchHandler.IGNORE);
            assertThat(file.position()).isEqualTo(13);
        }
    }

    @Test
    void aSplitWithoutOverlapTakesShortReadsAndCanBeStopped() throws IOException {
        byte[] bytes = new byte[100];
        Arrays.fill(bytes, 41, 100, (byte) -1);
        BitFinder finder = Texts.builder("1".repeat(21)).overlapping(false).build();
        try (FileChannel file = open(bytes)) {
            List<Long> found = new ArrayList<>();
            MatchHandler two = (offset, pattern, inverted, errors) -> found.add(offset) && found.size() < 2;
            assertThat(finder.scanSplit(trickling(file, new ArrayList<>()), MSB_FIRST, 50, 100, two))
                    .isEqualTo(2);
            assertThat(found).containsExactly(328L + 4 * 21, 328L + 5 * 21);
        }
    }

    @Test
    void aMatchThatWaitsForALongerOneIsReportedAtTheEnd() throws IOException {
        try (FileChannel file = open(new byte[] {1})) {
            List<Long> found = new ArrayList<>();
            finder("0100", "1").scanSplit(file, MSB_FIRST, 0, 1, Texts.into(found));
            assertThat(found).containsExactly(7L);
        }
    }

    @Test
    void threadsLeaveTheChannelWhereTheyStopped() throws IOException {
        try (FileChannel file = open(new byte[100])) {
            finder("1").scanParallel(file, MSB_FIRST, 0, 80, Runnable::run, 2, MatchHandler.IGNORE);
            assertThat(file.position()).isEqualTo(10);
        }
    }
}
