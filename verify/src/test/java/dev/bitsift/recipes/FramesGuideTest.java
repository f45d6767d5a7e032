package dev.bitsift.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPacker;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.FrameSync;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The first snippet of docs/frames.md, and its packer in front of a synchronizer. */
class FramesGuideTest {
    // Three stray bits and six frames: the third sync is damaged, and the last two frames are inverted.
    private final BitText capture = BitText.wrap(HexFormat.of()
                    .parseHex("00" + "1ACFFC1D0001" + "1ACFFC1D0002" + "1ACF001D0003" + "1ACFFC1D0004" + "E53003E2FFFA"
                            + "E53003E2FFF9"))
            .slice(5, 8 + 6 * 48);

    @Test
    void cutAStreamIntoFrames() {
        List<String> lines = new ArrayList<>();

        BitFinder finder = BitFinder.builder(BitPattern.parse("0x1ACFFC1D"))
                .maxErrors(2)
                .alsoInverted(true)
                .build();
        FrameSync sync = FrameSync.builder(finder, 48) // bits from one sync to the next
                .flywheel(1) // ride over one damaged sync
                .buildWithListener(frame -> {
                    String hex = HexFormat.of().formatHex(frame.bytes(), 0, frame.length() / 8);
                    lines.add(frame.offset() + " " + hex + (frame.isMissed() ? " missed" : ""));
                    return true; // false stops it
                });
        sync.feed(capture); // or chunk after chunk, cut at any bit
        sync.finish();

        assertThat(lines)
                .containsExactly(
                        "3 1acffc1d0001",
                        "51 1acffc1d0002",
                        "99 1acf001d0003 missed",
                        "147 1acffc1d0004",
                        "195 1acffc1d0005",
                        "243 1acffc1d0006");
        assertThat(List.of(sync.frames(), sync.missedFrames(), sync.lockLosses()))
                .containsExactly(6L, 1L, 1L);
    }

    @Test
    void readSoftDecisions() throws IOException {
        ByteBuffer floats = ByteBuffer.allocate(4 * (int) capture.length()).order(ByteOrder.LITTLE_ENDIAN);
        for (long bit = 0; bit < capture.length(); bit++) {
            floats.putFloat(capture.bits(bit, 1) - 0.5f);
        }
        InputStream in = new ByteArrayInputStream(floats.array());
        List<Long> offsets = new ArrayList<>();
        FrameSync sync = FrameSync.builder(BitFinder.of(BitPattern.parse("0x1ACFFC1D")), 48)
                .build((frame, offset, pattern, inverted, errors, missed) -> offsets.add(offset));

        BitPacker packer = new BitPacker(BitPacker.Format.FLOAT32);
        byte[] chunk = new byte[64 * 1024];
        for (int read; (read = in.read(chunk)) >= 0; ) {
            sync.feed(packer.pack(chunk, 0, read));
        }
        sync.finish();
        packer.finish(); // throws if the last float is cut short

        assertThat(offsets).containsExactly(3L, 51L);
    }
}
