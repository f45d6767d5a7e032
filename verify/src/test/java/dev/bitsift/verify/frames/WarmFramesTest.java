package dev.bitsift.verify.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPacker;
import dev.bitsift.BitPattern;
import dev.bitsift.FrameSync;
import dev.bitsift.verify.hot.Fork;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks a new JVM what it has compiled, which depends far less on the machine's load than a timing would. */
@Tag("slow")
class WarmFramesTest {
    static final class Service {
        public static void main(String[] args) {
            BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACFFC1D"));
            FrameSync sync = FrameSync.builder(finder, 2048)
                    .build((frame, offset, pattern, inverted, errors, missed) -> {
                        throw new AssertionError("nothing was fed");
                    });
            BitPacker packer = new BitPacker(BitPacker.Format.FLOAT32);

            sync.warmUp(); // warms its finder too
            packer.warmUp();
        }
    }

    @Test
    void warmingUpCompilesTheSearchTheLockAndThePacking(@TempDir Path folder) throws Exception {
        assertThat(Fork.run(folder, "-XX:+PrintCompilation", Service.class.getName()))
                .contains(
                        "FrameStream::feed",
                        "frames.Search::advance",
                        "Lock::advance",
                        "Delivery::deliver",
                        "BitPacker::packStage",
                        "Packing::float32",
                        "BitFinder::lastIndexOf");
    }
}
