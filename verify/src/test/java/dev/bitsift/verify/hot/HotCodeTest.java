package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A short test runs only the Vector API's Java fallback. These run the machine code that users get. */
@Tag("slow")
class HotCodeTest {
    @TempDir
    Path folder;

    // Without a type profile, a vector whose class the loop does not state is boxed every time and not by chance.
    @ParameterizedTest
    @CsvSource({
        "-XX:+TieredCompilation, 128|256|512",
        "-XX:UseAVX=2, 128|256",
        "-XX:MaxVectorSize=16, 128",
        "-XX:MaxVectorSize=16 -XX:-UseTypeProfile, 128"
    })
    void compiledKernelsAreRightAndAllocateNothing(String flags, String widths) throws Exception {
        String command =
                Fork.VECTORS + " -XX:+IgnoreUnrecognizedVMOptions " + flags + " " + HotRun.class.getName() + " SIMD";
        assertThat(Fork.run(folder, command.split(" ")))
                .containsPattern("AUTO ended on SIMD \\((" + widths + ")-bit vectors\\)")
                .contains("28 variants agree");
    }

    @Test
    void withoutTheModuleAutoFallsBack() throws Exception {
        assertThat(Fork.run(folder, HotRun.class.getName(), "SCALAR"))
                .containsPattern("AUTO ended on scalar: .*--add-modules jdk.incubator.vector")
                .contains("15 variants agree");
    }

    @Test
    void withC1OnlyAutoFallsBack() throws Exception {
        assertThat(Fork.run(folder, Fork.VECTORS, "-XX:TieredStopAtLevel=1", HotRun.class.getName(), "SCALAR"))
                .containsPattern("AUTO ended on scalar: .*the C2 compiler is off");
    }

    @Test
    void whereKernelsCannotBeTrainedAutoSaysWhy() throws Exception {
        assertThat(Fork.run(folder, Fork.VECTORS, UncountedRun.class.getName()))
                .containsPattern("scalar: .*does not count allocation");
    }

    static final class UncountedRun {
        public static void main(String[] args) {
            ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
                    .setThreadAllocatedMemoryEnabled(false);
            BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACF"));
            finder.warmUp();
            System.out.println(finder.describe());
        }
    }

    @Test
    void theSimdEngineRunsVectorCodeAndTheScalarEngineNone() throws Exception {
        assertThat(Fork.run(
                        folder,
                        Fork.VECTORS,
                        "-XX:CompileCommand=quiet",
                        "-XX:CompileCommand=exclude,dev.bitsift.simd.*::*",
                        "-Dbitsift.backgroundWarmUp=false",
                        ColdRun.class.getName()))
                .contains("15 ran vector code");
    }
}
