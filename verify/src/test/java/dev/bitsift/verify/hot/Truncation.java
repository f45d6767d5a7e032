package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Variant;
import dev.bitsift.verify.sweep.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Random;

/** Asserts that a search of a mapped file that has shrunk throws. Only for a fork, since the other outcome is a crash. */
final class Truncation {
    // Whole pages on any system.
    private static final int KEPT_BYTES = 1 << 16;
    private static final int LOST_BYTES = 1 << 12;

    private Truncation() {}

    static void assertThrows(List<Variant> variants) throws IOException {
        byte[] bytes = new byte[KEPT_BYTES + LOST_BYTES];
        new Random(1).nextBytes(bytes);
        ByteBuffer mapped;
        try (FileChannel file = Storage.temporaryFile()) {
            Storage.write(ByteBuffer.wrap(bytes), file);
            mapped = file.map(FileChannel.MapMode.READ_ONLY, 0, bytes.length);
            file.truncate(KEPT_BYTES);
        }
        for (Variant variant : variants) {
            for (Kind kind : variant.k() == 0 ? List.of(Kind.values()) : List.of(Kind.BITS_58_TO_200)) {
                BitFinder finder = kind.example().finder(variant);
                Variant.compileVectorCode(finder);
                for (BitOrder order : BitOrder.values()) {
                    BitText text = BitText.wrap(mapped, order);
                    assertThat(faults(() -> finder.count(text)))
                            .as("count, %s", finder)
                            .isTrue();
                    assertThat(faults(() -> finder.forEach(text, offset -> {})))
                            .as("forEach, %s", finder)
                            .isTrue();
                }
            }
        }
        System.out.println("a truncated mapping throws");
    }

    private static boolean faults(Runnable search) {
        try {
            try {
                search.run();
            } finally {
                // JDK 17 holds the error back until the thread next needs the runtime, as it does for such an array.
                assertThat(new byte[1][1]).isNotEmpty();
            }
            return false;
        } catch (InternalError expected) {
            return true;
        }
    }
}
