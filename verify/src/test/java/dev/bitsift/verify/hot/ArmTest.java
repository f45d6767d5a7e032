package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.Engine;
import dev.bitsift.verify.engines.SelfCheck;
import dev.bitsift.verify.engines.Variant;
import dev.bitsift.verify.sweep.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * An emulator runs the machine code that C2 makes for ARM, so answers and allocation are true there. Times are not. The forks
 * run in turn, because an emulated C2 needs a core to itself to finish before the warm-up gives up.
 */
@Tag("slow")
@EnabledIfSystemProperty(named = "arm.java", matches = ".+", disabledReason = "run by .ci/arm")
class ArmTest {
    @TempDir
    Path folder;

    // SVE at 512 bits also runs the 64-byte code, for a machine without AVX-512.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            17 | neoverse-n1                                   | 128
            25 | neoverse-n1                                   | 128
            21 | neoverse-v1                                   | 256
            25 | max,pauth=off,sve-default-vector-length=64    | 512
            """)
    void kernelsAreRightAndAllocateNothing(String jdk, String cpu, int bits) throws Exception {
        assertThat(run(jdk, cpu)).contains("BITS_32_TO_57 on SIMD (" + bits + "-bit vectors)", "all agree");
    }

    private String run(String jdk, String cpu) throws Exception {
        List<String> java = List.of(System.getProperty("arm.java"), jdk, cpu);
        String output = Fork.run(java, folder, Fork.VECTORS, "-XX:+UseSerialGC", ShortRun.class.getName());
        System.out.println("JDK " + jdk + " on " + cpu + ":\n" + output);
        return output;
    }

    static final class ShortRun {
        public static void main(String[] args) throws IOException {
            for (Kind kind : List.of(
                    Kind.BITS_32_TO_57,
                    Kind.BITS_24_TO_31,
                    Kind.BITS_16_TO_23,
                    Kind.BITS_9_TO_15,
                    Kind.FEW_ERRORS,
                    Kind.ERRORS_IN_32_BITS,
                    Kind.MEDIUM_SET)) {
                BitFinder finder = kind.example().finder(Variant.of(Engine.SIMD));
                finder.warmUp();
                System.out.println(kind + " on " + finder.describe());
                Garbage.assertNoneAtOnce(finder, kind.example());
            }
            List<Variant> variants = SelfCheck.variantsThatRunHere().stream()
                    .filter(variant -> variant.k() == 0 && variant.engine() != Engine.SCALAR)
                    .toList();
            SelfCheck check = new SelfCheck(variants, 4);
            while (check.cases() < 100) {
                assertThat(check.next()).isEmpty();
            }
            HotRun.assertLongTextsAgree(variants, 2);
            System.out.println("all agree");
        }
    }
}
