package dev.bitsift.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.ProbeKernel;
import dev.bitsift.internal.match.Members;
import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The thresholds of {@code AUTO}, for vectors that read 20 bytes in the time of one probe. */
class PlannerTest {
    private final FakeVectors vectors = new FakeVectors();

    private Strategy choose(String period, int m, int patterns) {
        Members members = new Members(Collections.nCopies(patterns, Needle.of(Texts.repeated(period, m))), false, 0);
        return Planner.choose(new Options(members, Engine.AUTO, Algorithm.AUTO, Options.UNSET, Options.UNSET), vectors);
    }

    @ParameterizedTest
    @CsvSource({
        "01, 176, 1, SIMD", "01, 184, 1, SCALAR",
        "00000001, 152, 1, SIMD", "00000001, 160, 1, SCALAR",
        "01, 56, 30, SIMD", "01, 56, 31, SCALAR",
        "01, 55, 60, SIMD", "01, 55, 61, SCALAR"
    })
    void probesTakeOverWhereTheyAreFaster(String period, int m, int patterns, Engine engine) {
        assertThat(choose(period, m, patterns).engine()).isEqualTo(engine);
    }

    @ParameterizedTest
    @CsvSource({"31, false", "32, true", "128, true", "129, false"})
    void shortPacketsGetProbesForPatternsOfMiddleLength(int m, boolean probes) {
        choose("01", m, 1).tables().build(false);
        assertThat(vectors.edgeKernels.get(0) instanceof ProbeKernel).isEqualTo(probes);
    }
}
