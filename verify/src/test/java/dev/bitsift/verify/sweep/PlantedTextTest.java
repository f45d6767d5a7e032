package dev.bitsift.verify.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.engines.Match;
import dev.bitsift.verify.sweep.PlantedText.Plant;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlantedTextTest {
    private static final int BITS = 20_000;

    @ParameterizedTest
    @EnumSource(names = {"BITS_9_TO_15", "RUN_WITHOUT_OVERLAP", "BOTH_POLARITIES_WITH_ERRORS", "SMALL_SET"})
    void knowsTheMatchesThatTheOracleFindsInAllOfIt(Kind kind) throws IOException {
        Random random = new Random(1);
        Query query = kind.draw(random);
        List<Memory> memories = Memory.all(1 << 16);
        for (Background background : Background.values()) {
            Memory memory = memories.get(random.nextInt(memories.size()));
            PlantedText text = new PlantedText(query, background.tile(query, random), memory);
            // The second set of plants replaces the first. Some overlap, and some lie outside the range.
            for (int first : new int[] {0, 2400}) {
                text.plant(random.ints(30, 0, BITS)
                        .mapToObj(
                                at -> new Plant(first + at, query.match(random).repeat(3)))
                        .toList());
            }
            Case whole = Case.of("", memory.read(0, BITS))
                    .withPatterns(query.patterns())
                    .withRules(query.rules())
                    .withRange(3001, BITS - 5);
            assertThat(text.expected(whole.from(), whole.to())).isNotEmpty().isEqualTo(Match.expected(whole));
        }
    }
}
