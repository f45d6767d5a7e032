package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.verify.engines.Variant;
import dev.bitsift.verify.sweep.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Run in a fork. Warms one finder after another: each must be free of garbage at once, which vector code only is when
 * compiled, and must stay so. Its arguments are the {@link Order}, and any folder that {@link ForeignVectors} filled.
 */
final class WarmingRun {
    enum Order {
        /** A few kinds only. */
        BRIEF,
        EXACT_FIRST,
        ERRORS_FIRST,
        SHUFFLED
    }

    private WarmingRun() {}

    public static void main(String[] args) throws Exception {
        if (args.length > 1) {
            ForeignVectors.run(args[1]);
        }
        Order order = Order.valueOf(args[0]);
        List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
        switch (order) {
            case BRIEF ->
                kinds.retainAll(List.of(Kind.BITS_32_TO_57, Kind.BITS_16_TO_23, Kind.FEW_ERRORS, Kind.MEDIUM_SET));
            case EXACT_FIRST -> warmSyncWord(0, 4);
            case ERRORS_FIRST -> {
                warmSyncWord(4, 0);
                Collections.reverse(kinds);
            }
            case SHUFFLED -> Collections.shuffle(kinds, new Random(1));
        }
        Map<BitFinder, Kind> warm = new LinkedHashMap<>();
        for (Kind kind : kinds) {
            for (Engine engine : List.of(Engine.AUTO, Engine.SIMD)) {
                BitFinder finder = kind.example().finder(Variant.of(engine));
                finder.warmUp();
                Garbage.assertNoneAtOnce(finder, kind.example());
                warm.put(finder, kind);
            }
        }
        warm.forEach((finder, kind) -> Garbage.assertNoneAtOnce(finder, kind.example()));
        System.out.println("all are free of garbage");
    }

    /** {@code AUTO} would be free of garbage on scalar code too. */
    private static void warmSyncWord(int... errors) {
        for (int maxErrors : errors) {
            BitFinder finder = BitFinder.builder(BitPattern.parse("0x1ACFFC1D"))
                    .maxErrors(maxErrors)
                    .build();
            finder.warmUp();
            assertThat(finder.engine()).as(finder.describe()).isEqualTo(Engine.SIMD);
        }
    }
}
