package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sync here comes as late as it may, so a synchronizer must hold the most bits that its options allow. */
class FrameMemoryTest {
    private static final String SYNC = Texts.bits(BitText.wrap(Texts.randomBytes(50, 1)));
    private static final int LENGTH = 1000;
    private static final int BEFORE = 300;
    private static final int SLIP = 450;

    record Link(int confirm, int flywheel, String text, List<Long> syncs) {
        static Link of(int confirm, int flywheel) {
            Random random = new Random(confirm);
            StringBuilder text = new StringBuilder(Texts.random(300_000, 2));
            List<Long> syncs = new ArrayList<>();
            int gap = (flywheel + 2) * LENGTH;
            for (int at = BEFORE; at < 280_000; at += gap + random.nextInt(LENGTH)) {
                for (int i = 0; i < confirm + flywheel; i++) {
                    at += i == 0 ? 0 : i < confirm ? LENGTH + SLIP : LENGTH;
                    if (i < confirm) {
                        text.replace(at, at + SYNC.length(), SYNC);
                    }
                    syncs.add((long) at);
                }
                at += LENGTH + SLIP;
                text.replace(at, at + SYNC.length(), SYNC);
                syncs.add((long) at);
            }
            return new Link(confirm, flywheel, text.toString(), syncs);
        }

        FrameSync.Builder builder() {
            return FrameSync.builder(Texts.finder(SYNC), LENGTH)
                    .before(BEFORE)
                    .slip(SLIP)
                    .confirm(confirm)
                    .flywheel(flywheel);
        }

        /** Neighbouring values differ in size, so that one from the wrong place shows. */
        byte[] softValues() {
            byte[] values = new byte[text.length()];
            for (int i = 0; i < values.length; i++) {
                values[i] = (byte) ((text.charAt(i) == '1' ? 1 : -1) * (1 + i % 127));
            }
            return values;
        }

        @Override
        public String toString() {
            return "confirm " + confirm + ", flywheel " + flywheel;
        }
    }

    private final List<Long> heard = new ArrayList<>();

    static Stream<Link> links() {
        return Stream.of(Link.of(4, 0), Link.of(2, 3));
    }

    private FrameListener checking(Consumer<Frame> check) {
        return frame -> {
            check.accept(frame);
            return heard.add(frame.offset());
        };
    }

    private static int start(Frame frame) {
        return (int) frame.offset() - BEFORE;
    }

    @ParameterizedTest
    @MethodSource("links")
    void bitsInSmallChunks(Link link) {
        FrameSync sync = link.builder()
                .buildWithListener(checking(frame -> assertThat(Texts.bits(BitText.wrap(frame.bytes())))
                        .isEqualTo(link.text().substring(start(frame), start(frame) + LENGTH))));
        BitText text = Texts.of(link.text());
        for (long at = 0; at < text.length(); at += 50) {
            sync.feed(text, at, at + 50);
        }
        assertThat(heard).isEqualTo(link.syncs());
    }

    @ParameterizedTest
    @MethodSource("links")
    void softBytesInOneChunk(Link link) {
        byte[] values = link.softValues();
        FrameSync sync = link.builder()
                .soft(BitPacker.Format.INT8)
                .buildWithListener(checking(frame -> assertThat(Arrays.copyOf(frame.softBytes(), LENGTH))
                        .isEqualTo(Arrays.copyOfRange(values, start(frame), start(frame) + LENGTH))));
        assertThat(sync.feedSoft(values)).isTrue();
        assertThat(heard).isEqualTo(link.syncs());
        heard.clear();
        sync.reset();
        assertThat(sync.feedSoft(ByteBuffer.wrap(values))).isTrue();
        assertThat(heard).isEqualTo(link.syncs());
    }

    @ParameterizedTest
    @MethodSource("links")
    void softFloatsInOneChunk(Link link) {
        byte[] bytes = link.softValues();
        float[] values = new float[bytes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = bytes[i];
        }
        FrameSync sync = link.builder()
                .soft(BitPacker.Format.FLOAT32)
                .buildWithListener(checking(frame -> assertThat(frame.softFloats())
                        .isEqualTo(Arrays.copyOfRange(values, start(frame), start(frame) + LENGTH))));
        assertThat(sync.feedSoft(values)).isTrue();
        assertThat(heard).isEqualTo(link.syncs());
    }
}
