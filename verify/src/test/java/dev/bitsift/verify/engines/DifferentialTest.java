package dev.bitsift.verify.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Case;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The check itself must be able to fail. */
class DifferentialTest {
    private final Case tried = Case.of("101", "0010100");

    @Test
    void reportsAFinderThatGivesOtherAnswers() {
        assertThat(new Differential(tried).disagreement(() -> BitFinder.of(BitPattern.parse("10"))))
                .contains("forEach: expected [2] but got [2, 4]");
    }

    @Test
    void shrinksAFailingCaseForTheReport() {
        // This variant is refused at build, whatever the case.
        Variant broken = new Variant(Engine.SCALAR, Algorithm.BOYER_MOORE, 16);
        assertThat(new SelfCheck(List.of(broken), 1).next().orElseThrow())
                .containsPattern("patterns: \\[[01?]]")
                .contains(
                        "BOYER_MOORE at k = 16 disagrees with the oracle",
                        "range:    [0, 0)",
                        "ARRAY, MSB_FIRST",
                        "it threw");
    }

    @Test
    void aUsersDataIsCheckedAcrossItsBlocks() throws IOException {
        DataCheck check = new DataCheck(List.of(Variant.of(Engine.SCALAR)), BitPattern.parse("0x00100"));
        byte[] bytes = new byte[300_000];
        bytes[256 * 1024 - 3] = 1;
        bytes[256 * 1024] = (byte) 0x80;
        assertThat(check.check(new ByteArrayInputStream(bytes))).isEmpty();
        assertThat(List.of(check.bytes(), check.matches())).containsExactly(300_000L, 2L);
    }
}
