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

    private final RuledOut ruledOut = new RuledOut(DISTANCE);

    @Test
    void itKnowsEachSyncOnceAsTheRingTurns() {
        Set<List<?>> expected = new HashSet<>();
        Random random = new Random(1);
        for (long offset = 0; offset < 5000; offset++) {
            long ahead = offset + 1 + random.nextInt(DISTANCE);
            boolean polarity = random.nextBoolean();
            if (expected.add(List.of(ahead, polarity))) {
                ruledOut.add(ahead, polarity);
            }
            for (boolean inverted : new boolean[] {false, true}) {
                assertThat(ruledOut.remove(offset, inverted)).isEqualTo(expected.remove(List.of(offset, inverted)));
            }
        }
    }

    @Test
    void clearingForgets() {
        ruledOut.add(7, false);
        ruledOut.clear();
        ruledOut.add(8, false);
        assertThat(ruledOut.remove(7, false)).isFalse();
        assertThat(ruledOut.remove(8, false)).isTrue();
    }
}
