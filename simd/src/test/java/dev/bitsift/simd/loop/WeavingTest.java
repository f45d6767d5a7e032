package dev.bitsift.simd.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.SampleMemory;
import dev.bitsift.simd.jvm.Vectors;
import java.io.File;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jdk.incubator.vector.VectorMask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WeavingTest {
    @Test
    void theBuildHasWovenEveryLoop() throws Exception {
        Path folder = Path.of(
                Loop.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<Class<?>> loops = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder.resolve("dev"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
                Class<?> type = Class.forName(name.replaceFirst("\\.class$", ""), false, Loop.class.getClassLoader());
                if (Loop.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
                    loops.add(type);
                }
            }
        }
        assertThat(loops).isNotEmpty().allSatisfy(loop -> assertThat(loop).hasDeclaredMethods("run"));
    }

    /** The weaver never sees a test's classes. */
    static final class Unwoven extends Loop {
        @Override
        protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
            for (int at = from; at < to; at += Vectors.BYTES) {
                VectorMask<Byte> sevens = index(down(load(text, at), 1)).eq((byte) 7);
                if (sevens.anyTrue()) {
                    return (long) at - from + first(sevens);
                }
            }
            return (long) to - from;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLoopThatIsNotWovenStillReadsEveryStorage(Bits.Storage storage) {
        Loops loops = new Loops(MethodHandles.lookup(), Unwoven.class, 1) {
            @Override
            protected List<WarmUpSample> samples() {
                return List.of();
            }
        };
        LoopTables input = new LoopTables(loops, Vectors.BYTES, 0, 0) {};
        byte[] bytes = new byte[256];
        bytes[141] = 14;
        try (SampleMemory memory = new SampleMemory()) {
            assertThat(memory.copies(bytes, storage, false))
                    .isNotEmpty()
                    .allSatisfy(text -> assertThat(input.run(text, 1, 193)).isEqualTo(140));
        }
    }
}
