package dev.bitsift.internal.frames;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A sync that is forgotten costs only time, so the frame oracle cannot see it. */
class RuledOutTest {
    private static final int DISTANCE = 100;
    private static final int ORIENTATIONS = 8;

    private final RuledOut ruledOut = new RuledOut(DISTANCE, ORIENTATIONS);

    @Test
    void itKnowsEachSyncOnceAsTheRingTurns() {
        Set<List<?>> expected = new HashSet<>();
        Random random = new Random(1);
        for (long offset = 0; offset < 5000; offset++) {
            long ahead = offset + 1 + random.nextInt(DISTANCE);
            int orientation = random.nextInt(ORIENTATIONS);
            expected.add(List.of(ahead, orientation));
            ruledOut.add(ahead, orientation);
            for (int each = 0; each < ORIENTATIONS; each++) {
                assertThat(ruledOut.remove(offset, each)).isEqualTo(expected.remove(List.of(offset, each)));
            }
        }
    }

    @Test
    void clearingForgets() {
        ruledOut.add(7, 0);
        ruledOut.clear();
        ruledOut.add(8, 0);
        assertThat(ruledOut.remove(7, 0)).isFalse();
        assertThat(ruledOut.remove(8, 0)).isTrue();
    }
}
