package dev.bitsift.verify.hot;

import static java.nio.channels.FileChannel.MapMode.READ_ONLY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Storage;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A warm finder must stay warm when it first meets the memory of an arena. By reflection, since JDK 17 has none. */
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
@EnabledForJreRange(min = JRE.JAVA_21, disabledReason = "earlier JDKs have no arenas")
class ArenasTest {
    private static final int BYTES = 9000;

    @TempDir
    Path folder;

    @Test
    void noKindOfArenaMakesALoopCold() throws Exception {
        inAnyOrder(0);
    }

    @Tag("thorough")
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void inAnyOrder(int seed) throws Exception {
        assertThat(Fork.run(folder, Fork.VECTORS, Run.class.getName(), String.valueOf(seed)))
                .contains("8 kinds of memory searched");
    }

    static final class Run {
        private record Memory(String arena, boolean mapped) {}

        public static void main(String[] args) throws Exception {
            BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACFFC1D"));
            finder.warmUp();
            assertThat(finder.engine()).as(finder.describe()).isEqualTo(Engine.SIMD);
            List<Memory> kinds = new ArrayList<>();
            for (String arena : List.of("ofConfined", "ofShared", "ofAuto", "global")) {
                kinds.addAll(List.of(new Memory(arena, false), new Memory(arena, true)));
            }
            Collections.shuffle(kinds, new Random(Integer.parseInt(args[0])));
            for (Memory kind : kinds) {
                BitText text = BitText.wrap(buffer(kind));
                long[] matches = {0};
                long garbage = Garbage.madeBy(() -> {
                    for (int i = 0; i < 20; i++) {
                        matches[0] += finder.count(text);
                    }
                });
                assertThat(matches[0]).isEqualTo(20);
                // A cold loop makes this much in its first turns.
                assertThat(garbage).as("garbage in %s", kind).isLessThan(2000);
            }
            System.out.println(kinds.size() + " kinds of memory searched");
        }

        private static ByteBuffer buffer(Memory kind) throws Exception {
            ByteBuffer bytes = ByteBuffer.allocate(BYTES).putInt(BYTES / 2, 0x1ACFFC1D);
            Class<?> arenas = Class.forName("java.lang.foreign.Arena");
            Object arena = arenas.getMethod(kind.arena()).invoke(null);
            if (!kind.mapped()) {
                return view(arenas.getMethod("allocate", long.class).invoke(arena, BYTES))
                        .put(bytes)
                        .flip();
            }
            try (FileChannel file = Storage.temporaryFile()) {
                Storage.write(bytes, file);
                return view(FileChannel.class
                        .getMethod("map", FileChannel.MapMode.class, long.class, long.class, arenas)
                        .invoke(file, READ_ONLY, 0, BYTES, arena));
            }
        }

        private static ByteBuffer view(Object segment) throws Exception {
            return (ByteBuffer) Class.forName("java.lang.foreign.MemorySegment")
                    .getMethod("asByteBuffer")
                    .invoke(segment);
        }
    }
}
