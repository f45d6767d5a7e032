package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a JVM that cannot run the vector kernels well, {@code AUTO} still answers, and names the cause. */
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class FallbacksTest {
    @TempDir
    Path folder;

    /** Needs nothing but {@code java.base}. */
    static final class OneSearch {
        public static void main(String[] args) {
            BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACF"));
            finder.warmUp();
            byte[] text = new byte[1000];
            text[500] = 0x1A;
            text[501] = (byte) 0xCF;
            System.out.println("found " + finder.indexOf(BitText.wrap(text)) + " on " + finder.describe());
        }
    }

    static final class UncountedSearch {
        public static void main(String[] args) {
            ((ThreadMXBean) ManagementFactory.getThreadMXBean()).setThreadAllocatedMemoryEnabled(false);
            OneSearch.main(args);
        }
    }

    private String searchWith(String flag) throws Exception {
        return Fork.run(folder, Fork.VECTORS, flag, OneSearch.class.getName());
    }

    @Test
    void withoutTheModule() throws Exception {
        assertThat(Fork.run(folder, OneSearch.class.getName()))
                .containsPattern("found 4000 on scalar: .*--add-modules jdk.incubator.vector");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:TieredStopAtLevel=1", "-XX:+NeverActAsServerClassMachine"})
    void withoutC2(String flag) throws Exception {
        assertThat(searchWith(flag)).containsPattern("found 4000 on scalar: .*the C2 compiler is off");
    }

    @Tag("thorough")
    @ParameterizedTest
    @ValueSource(strings = {"-XX:+TieredCompilation", Fork.VECTORS + " -XX:TieredStopAtLevel=1"})
    void withoutTheModuleOrC2EveryScalarVariantIsRightAndAllocatesNothing(String flags) throws Exception {
        assertThat(Fork.run(folder, (flags + " " + HotRun.class.getName() + " SCALAR 50 0").split(" ")))
                .contains("15 variants agree");
    }

    @Test
    void withoutTheManagementModule() throws Exception {
        assertThat(searchWith("--limit-modules=java.base,jdk.incubator.vector"))
                .containsPattern("found 4000 on scalar: .*jdk.management")
                .doesNotContain("use JDK");
    }

    @Test
    @EnabledForJreRange(max = JRE.JAVA_23, disabledReason = "later JDKs have no security manager")
    void underASecurityManager() throws Exception {
        assertThat(searchWith("-Djava.security.manager"))
                .contains("found 4000 on ")
                .doesNotContain("use JDK", "Exception in thread");
    }

    @Test
    void whereAllocationIsNotCounted() throws Exception {
        assertThat(Fork.run(folder, Fork.VECTORS, UncountedSearch.class.getName()))
                .containsPattern("found 4000 on scalar: .*does not count allocation");
    }
}
