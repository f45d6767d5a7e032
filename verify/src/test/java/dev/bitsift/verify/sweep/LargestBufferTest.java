package dev.bitsift.verify.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.BitView;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import dev.bitsift.verify.engines.Differential;
import dev.bitsift.verify.engines.Differential.Method;
import dev.bitsift.verify.engines.Match;
import dev.bitsift.verify.engines.Variant;
import dev.bitsift.verify.sweep.PlantedText.Plant;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Byte positions are ints, and no loop may step past the last of them. Whether one does depends on its stride and on
 * where it starts, so both are swept, at the end of a sparse file that is mapped whole.
 */
@Tag("slow")
class LargestBufferTest {
    private static final boolean THOROUGH = Boolean.getBoolean("thorough");
    private static final int STARTS = THOROUGH ? 12 : 3;
    private static final int TAIL_BYTES = 1 << 16;
    private static final int TAIL_BITS = 8 * TAIL_BYTES;
    private static final long ORIGIN = 8L * Integer.MAX_VALUE - TAIL_BITS;
    private static final List<Method> METHODS = THOROUGH
            ? List.of(Method.values())
            : List.of(Method.COUNT, Method.INDEX_OF, Method.LAST_INDEX_OF, Method.STREAM);

    /** Each is written through the buffer's tail, and searched as the whole buffer. */
    private static final List<Memory> MEMORIES = new ArrayList<>();

    @BeforeAll
    static void map() throws IOException {
        try (FileChannel file = Storage.temporaryFile()) {
            ByteBuffer whole = file.map(FileChannel.MapMode.READ_WRITE, 0, Integer.MAX_VALUE);
            ByteBuffer tail = whole.slice(Integer.MAX_VALUE - TAIL_BYTES, TAIL_BYTES);
            for (BitOrder order : BitOrder.values()) {
                BitView view = new BitView(order);
                MEMORIES.add(new Memory("mapped buffer", order, tail, () -> BitText.wrap(whole, order)));
                MEMORIES.add(new Memory("mapped buffer in a BitView", order, tail, () -> view.wrap(whole)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfSearchOnEachEngine(Kind kind) {
        Random random = new Random(kind.name().hashCode());
        for (int draws = THOROUGH ? 3 : 1; draws > 0; draws--) {
            sweep(kind.draw(random), Variant.defaults(), random);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.bitsift.verify.sweep.Kind#ofOneExactPattern")
    void thePapersAlgorithms(Kind kind) {
        Random random = new Random(kind.name().hashCode());
        sweep(kind.draw(random), Variant.paper(), random);
    }

    /** A stride grows by a byte for each eight bits of the pattern, so steps of seven meet every one. */
    @Test
    void everyStrideOfOneExactPattern() {
        Random random = new Random(1);
        for (int length = 1; length <= 600; length += THOROUGH ? 1 : 7) {
            Query query = new Query(List.of(new String(Texture.UNIFORM.generate(length, random))), Rules.DEFAULT);
            sweep(query, List.of(Variant.of(Engine.SCALAR), Variant.of(Engine.SIMD)), random);
        }
    }

    private static void sweep(Query query, List<Variant> variants, Random random) {
        List<BitFinder> finders = variants.stream().map(query::finder).toList();
        // Zeros let a filter run to the end. Near misses make it hand over to another loop, which then does.
        for (Background background : List.of(Background.ZEROS, Background.RANDOM, Background.NEAR_MISSES)) {
            Memory memory = MEMORIES.get(random.nextInt(MEMORIES.size()));
            PlantedText text = new PlantedText(query, background.tile(query, random), memory);
            String match = query.match(random);
            int last = TAIL_BITS - match.length();
            for (List<Plant> plants : List.of(
                    List.<Plant>of(),
                    List.of(new Plant(last, match)),
                    List.of(new Plant(last - 1 - random.nextInt(1024), match)))) {
                text.plant(plants);
                for (int i = 0; i < STARTS; i++) {
                    // Most ranges are short, since vector code may be cold. A step overflows from near the end too.
                    int from = last - random.nextInt(1 << random.nextInt(9, THOROUGH ? 19 : 15));
                    check(text, memory, from, finders, query + " on " + background);
                }
            }
        }
    }

    private static void check(PlantedText text, Memory memory, int from, List<BitFinder> finders, String what) {
        List<Match> expected = text.expected(from, TAIL_BITS, ORIGIN);
        Differential differential = new Differential(memory.view().get(), ORIGIN + from, ORIGIN + TAIL_BITS, expected);
        for (BitFinder finder : finders) {
            assertThat(differential.disagreement(() -> finder, METHODS))
                    .as(() -> "the last %d bits of a %s%n%s%n%s"
                            .formatted(TAIL_BITS - from, memory, finder.describe(), what))
                    .isEmpty();
        }
    }
}
