package dev.bitsift.simd.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.simd.kernel.Groups.Pair;
import org.junit.jupiter.api.Test;

/** Poor groups give right answers slowly, so these look at the choice itself. */
class GroupsTest {
    private static final String SYNC = "00011010110011111111110000011101";

    @Test
    void nibblesCoverJustTheirBytes() {
        Groups groups = Groups.ofNibbles(Needle.of(SYNC), 1, 3);
        assertThat(groups.pairs()).containsExactly(new Pair(1, 0, 4), new Pair(2, 0, 4));
        assertThat(groups.firstByte()).isEqualTo(1);
        assertThat(groups.lastByte()).isEqualTo(2);
    }

    @Test
    void bytesThatAreFixedAtEveryShiftComeFirstAndEmptyOnesNever() {
        Groups groups = Groups.cheapest(Needle.of("?".repeat(16) + SYNC), 0, 7, 0, false);
        assertThat(groups.pairs()).extracting(Pair::offset).startsWith(3, 4).doesNotContain(0, 1);
    }

    @Test
    void aRangeOfWildcardsStillGivesOneByte() {
        Groups groups = Groups.cheapest(Needle.of("?".repeat(32) + SYNC), 0, 3, 0, false);
        assertThat(groups.pairs()).extracting(Pair::offset).containsOnly(2);
    }

    @Test
    void manyErrorsNeedSingleBits() {
        assertThat(Groups.cheapest(Needle.of(SYNC), 0, 5, 0, false).pairs())
                .extracting(Pair::bits)
                .containsOnly(4);
        assertThat(Groups.cheapest(Needle.of(SYNC), 0, 5, 8, false).pairs())
                .extracting(Pair::bits)
                .containsOnly(1);
    }

    @Test
    void aPreambleCountsOnce() {
        Needle needle = Needle.of("10".repeat(32) + "0010110111010100");
        assertThat(Groups.ofSingleBits(needle, 0, 11).pairs().stream()
                        .map(Pair::offset)
                        .distinct())
                .containsExactly(1, 8, 9, 0, 10, 2, 3, 4, 5, 6, 7);
    }
}
