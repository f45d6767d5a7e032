package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What moves an {@code AUTO} finder to vector code, and what {@code describe()} says when that fails. */
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class BackgroundTest {
    private static final BitPattern SYNC = BitPattern.parse("0x1ACFFC1D");

    @TempDir
    Path folder;

    static final class WithoutTheThread {
        public static void main(String[] args) {
            BitFinder idle = BitFinder.of(SYNC);
            BitFinder warm = BitFinder.of(SYNC);
            warm.warmUpFor(BitText.wrap(new byte[0]));
            assertThat(warm.engine()).as(warm.describe()).isEqualTo(Engine.SIMD);
            assertThat(idle.describe()).startsWith("scalar");
            assertThat(idle.engine()).isEqualTo(Engine.SCALAR);
            BitFinder later = BitFinder.of(SYNC);
            later.count(BitText.wrap(new byte[100], BitOrder.LSB_FIRST));
            assertThat(later.describe()).startsWith("SIMD").doesNotContain("still scalar");
            warm.count(BitText.wrap(ByteBuffer.allocateDirect(100)));
            System.out.println(warm.describe());
        }
    }

    @Test
    void describingMovesNothingAndWarmingUpForOneTextTrainsNoOther() throws Exception {
        assertThat(Fork.run(folder, Fork.VECTORS, "-Dbitsift.backgroundWarmUp=false", WithoutTheThread.class.getName()))
                .contains("still scalar for DIRECT_BUFFER");
    }

    static final class UntilItFails {
        public static void main(String[] args) throws InterruptedException {
            BitFinder finder = BitFinder.of(SYNC);
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
            while (finder.describe().contains("not ready yet") && System.nanoTime() < deadline) {
                Thread.sleep(10);
            }
            System.out.println(finder.describe());
        }
    }

    @Test
    void anErrorInTheBackgroundIsDescribed() throws Exception {
        assertThat(runWithBrokenPlanning(UntilItFails.class)).containsPattern("scalar: .*ClassFormatError");
    }

    static final class PlannedByTheCaller {
        public static void main(String[] args) {
            BitFinder.of(SYNC).warmUp();
            // Vector support is known by now, so build() and the first search in each bit order plan vector code
            // themselves.
            BitFinder later = BitFinder.of(SYNC);
            long found =
                    later.indexOf(BitText.wrap(new byte[] {0x58, (byte) 0xF3, 0x3F, (byte) 0xB8}, BitOrder.LSB_FIRST));
            System.out.println("found " + found + " on " + later.describe());
        }
    }

    @Test
    void soIsOneOnTheCallersThread() throws Exception {
        assertThat(runWithBrokenPlanning(PlannedByTheCaller.class))
                .containsPattern("found 0 on scalar: .*ClassFormatError");
    }

    private String runWithBrokenPlanning(Class<?> program) throws Exception {
        Path broken = folder.resolve("dev/bitsift/simd/kernel/Prefilters.class");
        Files.createDirectories(broken.getParent());
        Files.writeString(broken, "no class file");
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        return Fork.run(folder, Fork.VECTORS, "-cp", classPath, program.getName());
    }

    /** Warming up fails at once while the JVM counts no allocation. */
    static final class AfterAFailure {
        public static void main(String[] args) {
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            BitText text = BitText.wrap(new byte[0]);
            BitPattern onlyFieldsSuit = BitPattern.parse("0x47");
            threads.setThreadAllocatedMemoryEnabled(false);
            BitFinder.builder(SYNC).engine(Engine.SIMD).build().warmUpFor(text);
            BitFinder.builder(onlyFieldsSuit).engine(Engine.SIMD).build().warmUpFor(text);
            threads.setThreadAllocatedMemoryEnabled(true);

            long started = threads.getTotalStartedThreadCount();
            BitFinder hopeless = BitFinder.of(onlyFieldsSuit);
            System.out.println("threads started: " + (threads.getTotalStartedThreadCount() - started));
            System.out.println(hopeless.describe());

            BitFinder another = BitFinder.of(SYNC);
            another.warmUpFor(text);
            System.out.println("another loop runs on " + another.engine());
        }
    }

    @Test
    void aLoopThatFailedIsNeitherQueuedNorChosenAgain() throws Exception {
        assertThat(Fork.run(folder, Fork.VECTORS, AfterAFailure.class.getName()))
                .contains("threads started: 0", "does not count allocation", "another loop runs on SIMD");
    }
}
