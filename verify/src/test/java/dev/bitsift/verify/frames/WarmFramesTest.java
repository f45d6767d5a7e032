package dev.bitsift.verify.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPacker;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.Frame;
import dev.bitsift.FrameListener;
import dev.bitsift.FrameSync;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.engines.Variant;
import dev.bitsift.verify.frames.Downlink.Kind;
import dev.bitsift.verify.hot.Fork;
import dev.bitsift.verify.hot.Garbage;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks that warming up compiles a synchronizer's code, and that a warm one makes no garbage. */
@Tag("slow")
class WarmFramesTest {
    private static final int CHUNK = 1001;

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

    /**
     * Asks a new JVM what it has compiled, which depends far less on the machine's load than a timing would. The finder's
     * warm-up may run out of time on a busy machine, so of that the test asks only that it began.
     */
    @Test
    void warmingUpCompilesTheSearchTheLockAndThePacking(@TempDir Path folder) throws Exception {
        assertThat(Fork.run(folder, "-XX:+PrintCompilation", "-Xlog:class+load", Service.class.getName()))
                .contains(
                        "FrameStream::feed",
                        "frames.Search::advance",
                        "Lock::advance",
                        "Delivery::deliver",
                        "BitPacker::packStage",
                        "Packing::float32",
                        "search.SearchWarmUp source:");
    }

    /** These are cases of the kind that {@link FramePropertiesTest} shows to reach every rule. */
    @ParameterizedTest
    @EnumSource
    void framingMakesNoGarbage(Kind kind) {
        Random random = new Random(1);
        Map<String, Runnable> runs = new LinkedHashMap<>();
        Reader reader = new Reader();
        for (int i = 0; i < 60; i++) {
            Downlink downlink = Downlink.generate(random, kind, i % 2 == 0 ? 8 : 40, 200, 10_000);
            runs.put(downlink.format().toString(), framing(downlink, reader));
        }
        Garbage.assertNoneOnceWarm(runs);
        assertThat(reader.frames).isPositive();
        assertThat(reader.losses > 0).isEqualTo(kind != Kind.BURSTS);
    }

    /** A new synchronizer gets no second try here, since a buffer that grew once would make no more garbage. */
    @Test
    void aHugeLengthIsSkippedWithoutAllocating() {
        BitFinder finder = Variant.of(Engine.SCALAR).finder(List.of("0xEB90"), Rules.DEFAULT);
        FrameSync.Builder builder = FrameSync.builder(finder, 1 << 20).lengthField(0, 32);
        BitText small = BitText.wrap(HexFormat.of().parseHex("eb9000000001aa" + "eb9000020000"));
        BitText huge = BitText.wrap(HexFormat.of().parseHex("eb90ffffffff" + "eb907fffffff" + "eb9000ffffff"));
        Garbage.madeBy(() -> builder.buildWithListener(new Reader()).feed(small)); // This loads the classes.
        FrameSync sync = builder.buildWithListener(new Reader());

        assertThat(Garbage.madeBy(() -> sync.feed(huge))).isZero();
        assertThat(sync.skippedFrames()).isEqualTo(3);
    }

    private static Runnable framing(Downlink downlink, Reader reader) {
        FrameSync sync = downlink.builder(Engine.SCALAR).buildWithListener(reader);
        SoftText soft = downlink.soft();
        Runnable feed =
                soft == null ? feeding(sync, Case.of("", downlink.text()).view()) : feeding(sync, soft);
        return () -> {
            reader.soft = soft;
            sync.resetKeepingCounts(0);
            feed.run();
            sync.finish();
        };
    }

    private static Runnable feeding(FrameSync sync, BitText text) {
        return () -> {
            for (long at = 0; at < text.length(); at += CHUNK) {
                sync.feed(text, at, Math.min(text.length(), at + CHUNK));
            }
        };
    }

    /** Feeds the values from an array that is cut within floats, then from a buffer, and then as floats. */
    private static Runnable feeding(FrameSync sync, SoftText soft) {
        byte[] bytes = soft.bytes();
        ByteBuffer buffer = ByteBuffer.allocateDirect(bytes.length).put(bytes);
        float[] floats = soft.floats();
        return () -> {
            for (int at = 0; at < bytes.length; at += CHUNK) {
                sync.feedSoft(bytes, at, Math.min(CHUNK, bytes.length - at));
            }
            sync.feedSoft(buffer.rewind());
            if (soft.isFloats()) {
                sync.feedSoft(floats);
            }
        };
    }

    /** Asks each frame for all its arrays, in case one is made on demand. */
    private static final class Reader implements FrameListener {
        private SoftText soft;
        private Object kept;
        private long frames;
        private long losses;

        @Override
        public boolean onFrame(Frame frame) {
            kept = frame.bytes();
            kept = soft != null ? frame.softBytes() : kept;
            kept = soft != null && soft.isFloats() ? frame.softFloats() : kept;
            frames++;
            return frame.orientation() != null;
        }

        @Override
        public void onLoss(long offset) {
            losses++;
        }
    }
}
