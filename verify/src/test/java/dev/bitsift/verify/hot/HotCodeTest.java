package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitsift.simd.jvm.Vectors;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A short test runs only the Vector API's Java fallback. These run the machine code that users get. */
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class HotCodeTest {
    // How many short cases, and how many long ones.
    private static final String FEW_CASES = "80 0";
    private static final String MANY_CASES = "250 112";

    @TempDir
    Path folder;

    @Test
    void compiledKernelsAreRightAllocateNothingAndSurviveTruncation() throws Exception {
        assertHot("-XX:+TieredCompilation", "128|256|512", Boolean.getBoolean("thorough") ? MANY_CASES : FEW_CASES);
    }

    // Without a type profile, a vector whose class the loop does not state is boxed every time and not by chance.
    @Tag("thorough")
    @ParameterizedTest
    @CsvSource({"-XX:UseAVX=2, 128|256", "-XX:MaxVectorSize=16, 128", "-XX:MaxVectorSize=16 -XX:-UseTypeProfile, 128"})
    void soAtEachWidth(String flags, String widths) throws Exception {
        assumeTrue(
                !flags.contains("UseAVX") || Vectors.BYTES > 32, "without AVX-512 this is the fork that has no flag");
        assertHot(flags, widths, MANY_CASES);
    }

    private void assertHot(String flags, String widths, String cases) throws Exception {
        String command = String.join(
                " ", Fork.VECTORS, "-XX:+IgnoreUnrecognizedVMOptions", flags, HotRun.class.getName(), "SIMD", cases);
        assertThat(Fork.run(folder, command.split(" ")))
                .containsPattern("AUTO ended on SIMD \\((" + widths + ")-bit vectors\\)")
                .contains("28 variants agree", "a truncated mapping throws");
    }

    @Test
    void kernelsCompileAfterOtherVectorCode() throws Exception {
        assertWarms(Boolean.getBoolean("thorough") ? WarmingRun.Order.EXACT_FIRST : WarmingRun.Order.BRIEF, true);
    }

    @Tag("thorough")
    @ParameterizedTest
    @CsvSource({"EXACT_FIRST, false", "ERRORS_FIRST, false", "SHUFFLED, false", "ERRORS_FIRST, true"})
    void kernelsCompileInAnyOrder(WarmingRun.Order order, boolean afterOtherCode) throws Exception {
        assertWarms(order, afterOtherCode);
    }

    private void assertWarms(WarmingRun.Order order, boolean afterOtherCode) throws Exception {
        String output;
        if (afterOtherCode) {
            ForeignVectors.compileInto(folder);
            output = Fork.run(folder, Fork.VECTORS, WarmingRun.class.getName(), order.name(), folder.toString());
        } else {
            output = Fork.run(folder, Fork.VECTORS, WarmingRun.class.getName(), order.name());
        }
        assertThat(output).contains("all are free of garbage");
        if (afterOtherCode && ForeignVectors.luceneUsesVectors()) {
            assertThat(output).as("Lucene's own word").contains("Java vector incubator API enabled");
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
