package dev.bitsift;

import static dev.bitsift.BitOrder.MSB_FIRST;
import static dev.bitsift.MatchHandler.IGNORE;
import static dev.bitsift.Texts.finder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.lang.reflect.Proxy;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Files that are slow, that misstate or change their size, or that have nothing to give for a while. */
class AwkwardFilesTest {
    private static final long IDLE_NANOS = 50_000_000;

    // Pauses that double need 17 reads to pass that time. A tight loop makes thousands.
    private static final int FEW_READS = 100;

    private final StalledRead read = new StalledRead(() -> {});
    private final AtomicInteger idleReads = new AtomicInteger();
    private long idleUntil;

    /** The first task is left to the caller, and the second stalls in a worker. */
    private long scanWithAStalledTask(MatchHandler handler) throws IOException {
        AtomicInteger tasks = new AtomicInteger();
        Executor second = task -> {
            if (tasks.incrementAndGet() == 2) {
                read.execute(task);
            }
        };
        return finder("0").scanParallel(new ZeroFile(1L << 30, read), MSB_FIRST, second, 3, handler);
    }

    @Test
    void noTaskReadsAfterAnEarlyStop() throws IOException {
        assertThat(scanWithAStalledTask((offset, pattern, inverted, errors) -> false))
                .isOne();
        assertThat(read.isOver()).isTrue();
    }

    @Test
    void noTaskReadsAfterTheHandlerThrows() {
        assertThatIllegalStateException()
                .isThrownBy(() -> scanWithAStalledTask((offset, pattern, inverted, errors) -> {
                    throw new IllegalStateException();
                }));
        assertThat(read.isOver()).isTrue();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatHidesItsSizeIsRefusedAndCanThenBeScanned() throws IOException {
        BitFinder linux = finder("0x4C696E7578");
        try (FileChannel file = FileChannel.open(Path.of("/proc/version"))) {
            assertThatIOException()
                    .isThrownBy(() -> linux.scanSplit(file, MSB_FIRST, 0, Long.MAX_VALUE, IGNORE))
                    .withMessageContaining("size as 0");
            assertThatIOException()
                    .isThrownBy(() -> linux.scanParallel(file, MSB_FIRST, Runnable::run, 2, IGNORE))
                    .withMessageContaining("size as 0");
            List<Long> found = new ArrayList<>();
            linux.scan(file, MSB_FIRST, Texts.into(found));
            assertThat(found).startsWith(0L);
        }
    }

    @Test
    void anEmptyFileHasNoMatch(@TempDir Path folder) throws IOException {
        try (FileChannel file = FileChannel.open(Files.createFile(folder.resolve("empty")))) {
            assertThat(finder("0").scanSplit(file, MSB_FIRST, 0, 9, IGNORE)).isZero();
            assertThat(finder("0").scanParallel(file, MSB_FIRST, Runnable::run, 2, IGNORE))
                    .isZero();
        }
    }

    private interface FileSearch {
        void run(FileChannel file, MatchHandler handler) throws IOException;
    }

    @Test
    void aFileThatShrinksIsAnErrorAfterTheMatchesThatAreLeft(@TempDir Path folder) throws IOException {
        BitFinder finder = finder("0xFF");
        List<FileSearch> searches = List.of(
                (file, handler) -> finder.scanSplit(file, MSB_FIRST, 0, Long.MAX_VALUE, handler),
                (file, handler) -> finder.scanParallel(file, MSB_FIRST, Runnable::run, 1, handler),
                (file, handler) -> finder.scanParallel(file, MSB_FIRST, task -> {}, 2, handler));
        int kept = 5_000_000;
        for (FileSearch search : searches) {
            try (RandomAccessFile file =
                    new RandomAccessFile(folder.resolve("shrinking").toFile(), "rw")) {
                for (int at : new int[] {0, kept - 1, 2 * kept - 1}) {
                    file.seek(at);
                    file.write(0xFF);
                }
                List<Long> found = new ArrayList<>();
                assertThatIOException()
                        .isThrownBy(() -> search.run(file.getChannel(), (offset, pattern, inverted, errors) -> {
                            assertThatNoException().isThrownBy(() -> file.setLength(kept));
                            return found.add(offset);
                        }))
                        .isInstanceOf(EOFException.class)
                        .withMessage("the file shrank from 10000000 to 5000000 bytes during the search");
                assertThat(found).containsExactly(0L, 8L * (kept - 1));
            }
        }
    }

    /** Those in /sys give their size as a page, whatever they hold. */
    @Test
    void aFileThatOverstatesItsSizeHasNotShrunk() throws IOException {
        Path path = Path.of("/sys/devices/system/cpu/online");
        assumeTrue(Files.isReadable(path), "skipped: there is no /sys");
        BitFinder finder = finder("1");
        long ones = finder.count(BitText.wrap(Files.readAllBytes(path)));
        try (FileChannel file = FileChannel.open(path)) {
            assertThat(finder.scanSplit(file, MSB_FIRST, 0, Long.MAX_VALUE, IGNORE))
                    .isEqualTo(ones);
            assertThat(finder.scanParallel(file, MSB_FIRST, Runnable::run, 2, IGNORE))
                    .isEqualTo(ones);
        }
    }

    /** Whether a read is to return nothing, as all do for a while from the first. */
    private boolean idles() {
        if (idleReads.get() == 0) {
            idleUntil = System.nanoTime() + IDLE_NANOS;
        } else if (System.nanoTime() - idleUntil > 0) {
            return false;
        }
        idleReads.incrementAndGet();
        return true;
    }

    @Test
    void anIdleStreamIsNotPolledInATightLoop() throws IOException {
        InputStream in = new ByteArrayInputStream(new byte[] {3}) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                return idles() ? 0 : super.read(bytes, offset, length);
            }
        };
        assertThat(finder("1").scan(in, MSB_FIRST, IGNORE)).isEqualTo(2);
        assertThat(idleReads).hasValueBetween(1, FEW_READS);
    }

    @Test
    void norIsAnIdleFileThatASplitReadsBackThrough() throws IOException {
        ZeroFile file = new ZeroFile(100, () -> {});
        SeekableByteChannel idle = (SeekableByteChannel) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SeekableByteChannel.class}, (proxy, method, arguments) -> {
                    Object result = method.getName().equals("read") && idles() ? 0 : method.invoke(file, arguments);
                    return result instanceof FileChannel ? proxy : result;
                });
        BitFinder bytes = Texts.builder("0x00").overlapping(false).build();
        assertThat(bytes.scanSplit(idle, MSB_FIRST, 90, 100, IGNORE)).isEqualTo(10);
        assertThat(idleReads).hasValueBetween(1, FEW_READS);
    }
}
