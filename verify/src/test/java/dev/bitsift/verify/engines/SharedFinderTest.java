package dev.bitsift.verify.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Shape;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class SharedFinderTest {
    /** The threads also race to build the tables for LSB-first text. */
    @ParameterizedTest
    @MethodSource("dev.bitsift.verify.engines.Variant#all")
    void severalThreadsGetTheSameAnswers(Variant variant) throws Exception {
        Case tried = new Shape(
                        Texture.RUNS, 5000, 140, 1, false, Rules.DEFAULT, false, Storage.ARRAY, BitOrder.MSB_FIRST)
                .generate(1);
        BitFinder finder = variant.finder(tried.patterns(), tried.rules());
        List<Callable<Optional<String>>> searches = new ArrayList<>();
        for (int i = 0; i < 32; i++) {
            Differential differential = new Differential(tried.withRange(i, 5000)
                    .withMemory(
                            List.of(Storage.values()).get(i % 4),
                            List.of(BitOrder.values()).get(i / 4 % 2)));
            searches.add(() -> differential.disagreement(() -> finder));
        }
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            for (Future<Optional<String>> result : pool.invokeAll(searches)) {
                assertThat(result.get()).isEmpty();
            }
        } finally {
            pool.shutdown();
        }
    }
}
