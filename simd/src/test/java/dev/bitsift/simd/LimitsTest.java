package dev.bitsift.simd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.simd.jvm.Jvm;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Planning and warming up the largest searches. Work is measured by what it allocates, which a busy machine does not change. */
class LimitsTest {
    @BeforeAll
    static void makeVectorSupportKnown() {
        BitFinder.builder(BitPattern.parse("0x47")).engine(Engine.SIMD).build();
    }

    private static List<BitPattern> patterns(int count, int bits) {
        Random random = new Random(1);
        return Stream.generate(() -> {
                    byte[] bytes = new byte[bits / 8];
                    random.nextBytes(bytes);
                    return BitPattern.of(BitText.wrap(bytes));
                })
                .limit(count)
                .toList();
    }

    private static long allocatedBy(Runnable action) {
        long before = Jvm.ALLOCATED_BYTES.getAsLong();
        action.run();
        return Jvm.ALLOCATED_BYTES.getAsLong() - before;
    }

    @Test
    void autoPlansNoMoreOnTheCallersThreadThanScalarCodeNeeds() {
        BitFinder.Builder builder = BitFinder.builder(patterns(1024, 64)).maxErrors(8);
        long scalar = allocatedBy(() -> builder.engine(Engine.SCALAR).build());
        BitFinder[] auto = {null};
        assertThat(allocatedBy(() -> auto[0] = builder.engine(Engine.AUTO).build()))
                .isLessThan(2 * scalar);
        auto[0].count(BitText.wrap(new byte[1]));
        BitText direct = BitText.wrap(ByteBuffer.allocateDirect(1));
        assertThat(allocatedBy(() -> auto[0].indexOf(direct))).isLessThan(100_000);
    }

    @ParameterizedTest
    @EnumSource
    void planningMakesNoObjectForEachError(Engine engine) {
        BitFinder.Builder builder =
                BitFinder.builder(patterns(6, 1 << 20)).maxErrors(65_535).engine(engine);
        long withOneMore = allocatedBy(() -> BitFinder.builder(patterns(6, 1 << 20))
                .maxErrors(65_536)
                .engine(Engine.SCALAR)
                .build());
        assertThat(allocatedBy(builder::build)).isLessThan(withOneMore + (4 << 20));
    }

    /** One search of the warm-up's whole text takes most of a minute. */
    @Test
    @Timeout(30)
    @Tag("slow")
    void aSlowSearchIsWarmedUpOnShortTexts() {
        BitFinder finder = BitFinder.builder(patterns(1, 1 << 18))
                .maxErrors(1 << 16)
                .engine(Engine.SCALAR)
                .build();
        finder.warmUp();
        assertThat(finder.indexOf(BitText.wrap(new byte[1 << 15]))).isEqualTo(-1);
    }
}
