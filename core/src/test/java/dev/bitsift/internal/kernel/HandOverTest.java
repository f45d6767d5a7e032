package dev.bitsift.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Bits;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Kernels that share a range out among others must leave no byte out. Their cuts depend on the others' candidates, so
 * planted matches would seldom hit them.
 */
class HandOverTest {
    private static final Bits UNREAD = Bits.of(new byte[0], 0, 0, false);
    private static final int FROM = 3;
    private static final int TO = (4 << 20) + 5;

    /** Finds nothing, and requires each range to begin where the one before ended. */
    private static final class Trail implements Kernel {
        private int reached = FROM;

        @Override
        public int find(Bits text, int from, int to) {
            if (from != reached) {
                throw new AssertionError("a range begins at byte " + from + ", after one that ended at " + reached);
            }
            reached = to;
            return to;
        }
    }

    @Test
    void aUnionGivesEveryByteToEachKernel() {
        List<Trail> trails = List.of(new Trail(), new Trail());
        assertThat(UnionKernel.of(trails).find(UNREAD, FROM, TO)).isEqualTo(TO);
        assertThat(trails).allMatch(trail -> trail.reached == TO);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 30, 5000})
    void whatProbesDoNotSkipIsCheckedOrLeftToTheFallback(int bytesBetweenFalsePositives) {
        Trail trail = new Trail();
        Kernel probes = (text, from, to) -> trail.find(text, from, Math.min(to, from + bytesBetweenFalsePositives));
        assertThat(new Prefiltered(probes, trail, trail, Backoff.of(Costs.SHIFT_OR_SPEED, 1)).find(UNREAD, FROM, TO))
                .isEqualTo(TO);
        assertThat(trail.reached).isEqualTo(TO);
    }
}
