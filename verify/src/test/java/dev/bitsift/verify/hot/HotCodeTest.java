package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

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
    @TempDir
    Path folder;

    @Test
    void compiledKernelsAreRightAllocateNothingAndSurviveTruncation() throws Exception {
        assertHot("-XX:+TieredCompilation", "128|256|512", "80 0");
    }

    // Without a type profile, a vector whose class the loop does not state is boxed every time and not by chance.
    @Tag("thorough")
    @ParameterizedTest
    @CsvSource({
        "-XX:+TieredCompilation, 128|256|512",
        "-XX:UseAVX=2, 128|256",
        "-XX:MaxVectorSize=16, 128",
        "-XX:MaxVectorSize=16 -XX:-UseTypeProfile, 128"
    })
    void soAtEachWidthAndOnLongTexts(String flags, String widths) throws Exception {
        assertHot(flags, widths, "250 91");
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
        assertWarms(WarmingRun.Order.EXACT_FIRST, true);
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
