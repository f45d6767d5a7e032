package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Shape;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import dev.bitsift.verify.engines.Differential;
import dev.bitsift.verify.engines.SelfCheck;
import dev.bitsift.verify.engines.Variant;
import dev.bitsift.verify.sweep.LongCheck;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Run in a fork. Its arguments are the engine that {@code AUTO} must end on, and the numbers of short and long cases. */
final class HotRun {
    private HotRun() {}

    public static void main(String[] args) throws IOException {
        Engine engine = Engine.valueOf(args[0]);
        acrossTheSwitch(engine);
        List<Variant> variants = SelfCheck.variantsThatRunHere();
        variants.forEach(Variant::warmUp);
        LongCheck.warmUp();
        SelfCheck check = new SelfCheck(variants, 4);
        while (check.cases() < Integer.parseInt(args[1])) {
            assertThat(check.next()).isEmpty();
        }
        assertThat(check.finders(Engine.SIMD) > 0).isEqualTo(engine == Engine.SIMD);
        assertLongTextsAgree(variants, Integer.parseInt(args[2]));
        System.out.println(variants.size() + " variants agree");
        Garbage.assertNone(variants);
        if (engine == Engine.SIMD) {
            Truncation.assertThrows(variants);
        }
    }

    static void assertLongTextsAgree(List<Variant> variants, int cases) throws IOException {
        try (LongCheck check = new LongCheck(variants, 4)) {
            while (check.cases() < cases) {
                assertThat(check.next()).isEmpty();
            }
        }
    }

    /** One finder is checked again and again while the background thread compiles its kernels and moves it over. */
    private static void acrossTheSwitch(Engine wanted) {
        Case tried = new Shape(
                        Texture.UNIFORM,
                        40_000,
                        11,
                        1,
                        false,
                        Rules.DEFAULT,
                        true,
                        Storage.DIRECT_BUFFER,
                        BitOrder.LSB_FIRST)
                .generate(1);
        Differential differential = new Differential(tried);
        BitFinder finder = Variant.of(Engine.AUTO).finder(tried.patterns(), tried.rules());
        assertThat(finder.engine()).isEqualTo(Engine.SCALAR);
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        for (int afterwards = 0;
                afterwards < 100 && System.nanoTime() < deadline;
                afterwards += finder.engine() == wanted ? 1 : 0) {
            assertThat(differential.disagreement(() -> finder)).isEmpty();
        }
        assertThat(finder.engine()).as(finder.describe()).isEqualTo(wanted);
        finder.warmUp();
        System.out.println("AUTO ended on " + finder.describe());
    }
}
