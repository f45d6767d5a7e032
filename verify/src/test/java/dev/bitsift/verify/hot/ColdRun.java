package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Texture;
import dev.bitsift.verify.engines.Variant;
import java.util.Random;

/** Run in a fork that never compiles the kernels. Every vector is then an object, so garbage shows which code ran. */
final class ColdRun {
    private ColdRun() {}

    public static void main(String[] args) {
        String pattern = new String(Texture.UNIFORM.generate(140, new Random(1)));
        String noise = new String(Texture.UNIFORM.generate(40_000, new Random(2)));
        // Skip's lanes compare candidates, so there has to be one.
        BitText text = Case.of(pattern, noise + pattern + noise).view();
        int vector = 0;
        for (BitFinder finder : Garbage.finders(Variant.all(), pattern)) {
            finder.count(text);
            long before = Garbage.allocated();
            finder.count(text);
            boolean ranVectors = Garbage.allocated() - before > 5000;
            assertThat(ranVectors).as(finder.describe()).isEqualTo(finder.engine() == Engine.SIMD);
            vector += ranVectors ? 1 : 0;
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("bitsift"));
        System.out.println(vector + " ran vector code");
    }
}
