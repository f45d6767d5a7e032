package dev.bitsift.verify.engines;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to configure a finder.
 *
 * @param k the block size; 0 for the default algorithm
 */
public record Variant(Engine engine, Algorithm algorithm, int k) {
    public static Variant of(Engine engine) {
        return new Variant(engine, Algorithm.AUTO, 0);
    }

    /** Returns the default algorithm on each engine. */
    public static List<Variant> defaults() {
        return Arrays.stream(Engine.values()).map(Variant::of).toList();
    }

    /** Returns the paper's 25 variants: three algorithms at four block sizes on two engines, and Boyer-Moore. */
    public static List<Variant> paper() {
        List<Variant> variants = new ArrayList<>();
        for (Engine engine : List.of(Engine.SCALAR, Engine.SIMD)) {
            for (Algorithm algorithm : List.of(Algorithm.NAIVE, Algorithm.HASH, Algorithm.SKIP)) {
                for (int k = 8; k <= 64; k *= 2) {
                    variants.add(new Variant(engine, algorithm, k));
                }
            }
        }
        variants.add(new Variant(Engine.SCALAR, Algorithm.BOYER_MOORE, 8));
        return variants;
    }

    public static List<Variant> all() {
        return Stream.concat(defaults().stream(), paper().stream()).toList();
    }

    public boolean offers(Case tried) {
        return k == 0 || tried.isOneExactPattern();
    }

    /** Builds this variant's finder, and throws if it runs on another engine than the one asked for. */
    public BitFinder finder(List<String> patterns, Rules rules) {
        BitFinder.Builder builder = BitFinder.builder(
                        patterns.stream().map(BitPattern::parse).toList())
                .engine(engine)
                .algorithm(algorithm)
                .maxErrors(rules.maxErrors())
                .alignment(rules.alignment())
                .overlapping(rules.overlapping())
                .alsoInverted(rules.inverted())
                .code(rules.code())
                .qpsk(rules.qpsk());
        BitFinder finder = (k == 0 ? builder : builder.blockSize(k)).build();
        if (engine != Engine.AUTO && finder.engine() != engine) {
            throw new IllegalStateException(engine + " was asked for, but this runs: " + finder.describe());
        }
        return finder;
    }

    /**
     * Gets the vector loops of these variants compiled. One loop serves every k, so the larger block sizes are skipped.
     * Scalar code is left to be compiled as the check runs, because waiting for each variant's would take longer than
     * the check.
     */
    public static void warmUpVectorLoops(List<Variant> variants) {
        variants.stream()
                .filter(variant -> variant.engine != Engine.SCALAR && variant.k <= 8)
                .forEach(Variant::warmUp);
    }

    /** Gets all the kernels of this variant compiled. */
    public void warmUp() {
        String pattern = "0010111".repeat(k == 0 ? 4 : 20);
        compileVectorCode(finder(List.of(pattern), Rules.DEFAULT));
        if (k == 0) {
            compileVectorCode(finder(List.of(pattern), new Rules(2, 1, true, false)));
            compileVectorCode(finder(Collections.nCopies(8, pattern), Rules.DEFAULT));
        }
    }

    /**
     * Gets the finder's vector code compiled for every kind of memory. It avoids {@code warmUp()}, which spends seconds
     * on scalar code that a check does not need warm.
     */
    public static void compileVectorCode(BitFinder finder) {
        ByteBuffer heap = ByteBuffer.allocate(1);
        for (ByteBuffer memory : List.of(heap, heap.asReadOnlyBuffer(), ByteBuffer.allocateDirect(1))) {
            finder.warmUpFor(BitText.wrap(memory));
        }
    }

    @Override
    public String toString() {
        return k == 0 ? "engine " + engine : "engine " + engine + ", " + algorithm + " at k = " + k;
    }
}
