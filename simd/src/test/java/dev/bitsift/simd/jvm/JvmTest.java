package dev.bitsift.simd.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JvmTest {
    private static final String SERVER = "OpenJDK 64-Bit Server VM";

    /** For a JVM that has only these flags, each written name=value. */
    private static String problem(String vmName, String... flags) {
        return Jvm.unsuitableJit(
                vmName,
                "mixed mode",
                (name, ifAbsent) -> List.of(flags).stream()
                        .filter(flag -> flag.startsWith(name + "="))
                        .map(flag -> flag.substring(name.length() + 1))
                        .findFirst()
                        .orElse(ifAbsent));
    }

    @ParameterizedTest
    @CsvSource({
        "UseJVMCICompiler=true, needs HotSpot's C2",
        "TieredStopAtLevel=1, C2 compiler is off",
        "UseCompiler=false, C2 compiler is off",
        "CompilationMode=quick-only, C2 compiler is off",
        "MaxVectorSize=8, vectors are unsuitable",
        "UseAVX=1, vectors are unsuitable"
    })
    void aFlagThatRulesOutVectorsIsExplained(String flag, String reason) {
        assertThat(problem(SERVER, flag)).contains(reason);
    }

    @Test
    void onlyAServerVmWillDo() {
        assertThat(problem(SERVER)).isNull();
        assertThat(problem(SERVER, "TieredCompilation=false", "TieredStopAtLevel=1"))
                .isNull();
        assertThat(Jvm.unsuitableJit(SERVER, "mixed mode, emulated-client", (name, ifAbsent) -> ifAbsent))
                .contains("C2 compiler is off");
        assertThat(problem("Eclipse OpenJ9 VM")).contains("needs HotSpot's C2");
    }

    @Test
    void theCpuMustBeLittleEndianWithVectorsOf128Bits() {
        assertThat(Jvm.unsuitableCpu(ByteOrder.LITTLE_ENDIAN, 16)).isNull();
        assertThat(Jvm.unsuitableCpu(ByteOrder.LITTLE_ENDIAN, 8)).contains("narrower");
        assertThat(Jvm.unsuitableCpu(ByteOrder.BIG_ENDIAN, 16)).contains("little-endian");
    }

    @Test
    void thisJvmIsAskedAboutItself() {
        assertThat(Jvm.unsuitable()).isNull();
        assertThat(Jvm.flag("UseCompiler", "absent")).isEqualTo("true");
        assertThat(Jvm.flag("NoSuchFlag", "absent")).isEqualTo("absent");
        long before = Jvm.ALLOCATED_BYTES.getAsLong();
        byte[] garbage = new byte[100_000];
        assertThat(Jvm.ALLOCATED_BYTES.getAsLong() - before).isGreaterThan(garbage.length);
    }
}
