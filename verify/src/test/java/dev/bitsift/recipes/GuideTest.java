package dev.bitsift.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.BitView;
import dev.bitsift.Engine;
import dev.bitsift.LineCode;
import dev.bitsift.MatchHandler;
import dev.bitsift.verify.CrossCheck;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other Java snippets of the README and the docs. */
@Tag("slow")
class GuideTest {
    private final byte[] bytes = ByteBuffer.allocate(100)
            .putLong(10, 0x1ACFFC1DL << 29)
            .putInt(50, ~0x1ACFFC1C)
            .array();

    private final List<String> handled = new ArrayList<>();

    @Test
    void readme() {
        List<ByteBuffer> packets = List.of(ByteBuffer.wrap(bytes), ByteBuffer.allocateDirect(64));

        BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACFFC1D")); // build once; thread-safe
        finder.warmUp(); // at start-up: returns when the JIT is done

        BitView view = new BitView(BitOrder.MSB_FIRST); // one for each thread
        for (ByteBuffer packet : packets) {
            long offset = finder.indexOf(view.wrap(packet)); // a bit offset, or -1
            handle(packet, offset);
        }

        assertThat(handled).containsExactly("83 in 100 bytes", "-1 in 64 bytes");
    }

    private void handle(ByteBuffer packet, long offset) {
        handled.add(offset + " in " + packet.remaining() + " bytes");
    }

    @Test
    void errorsAndPolarity() {
        List<String> found = new ArrayList<>();

        BitFinder finder = BitFinder.builder(BitPattern.parse("0x1ACFFC1D"))
                .maxErrors(4)
                .alsoInverted(true)
                .build();
        finder.scan(BitText.wrap(bytes), (offset, pattern, inverted, errors) -> {
            found.add(offset + (inverted ? " inverted" : "") + ", errors: " + errors);
            return true; // false stops the search
        });

        assertThat(found).containsExactly("83, errors: 0", "400 inverted, errors: 1");
    }

    @Test
    void aLineCode() {
        BitText capture = BitText.wrap(HexFormat.of().parseHex("059a6a6659aa9a9aa0"));
        BitFinder finder = BitFinder.builder(BitPattern.parse("0x2DD4"))
                .code(LineCode.MANCHESTER)
                .build();
        long offset = finder.indexOf(capture); // 4
        byte[] data = new byte[4];
        LineCode.MANCHESTER.decode(capture, offset, 32, data); // 2d d4 be ef

        assertThat(offset).isEqualTo(4);
        assertThat(data).asHexString().isEqualTo("2DD4BEEF");
    }

    @Test
    void qpsk() {
        List<String> found = new ArrayList<>();

        BitFinder finder =
                BitFinder.builder(BitPattern.parse("0x1ACFFC1D")).qpsk(true).build();
        MatchHandler.Oriented handler = (offset, pattern, orientation, errors) -> found.add(offset + " " + orientation);
        finder.scan(BitText.wrap(HexFormat.of().parseHex("008f655684")), handler); // 8 ROTATED_90

        assertThat(found).containsExactly("8 ROTATED_90");
    }

    @Test
    void aStreamOfChunks() {
        BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACFFC1D"));
        List<byte[]> chunks = List.of(Arrays.copyOf(bytes, 12), Arrays.copyOfRange(bytes, 12, 100));
        BitView view = new BitView(BitOrder.MSB_FIRST);
        List<Long> offsets = new ArrayList<>();

        BitStream stream = finder.newStream((offset, pattern, inverted, errors) -> offsets.add(offset));
        for (byte[] chunk : chunks) {
            stream.feed(view.wrap(chunk));
        }
        stream.finish();

        assertThat(offsets).containsExactly(83L);
    }

    @Test
    void files(@TempDir Path folder) throws IOException {
        BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACFFC1D"));
        Path path = Files.write(folder.resolve("capture"), bytes);
        List<Long> offsets = new ArrayList<>();
        MatchHandler handler = (offset, pattern, inverted, errors) -> offsets.add(offset);
        Executor executor = ForkJoinPool.commonPool();
        long fromByte = 10;
        long toByte = 11;

        try (FileChannel file = FileChannel.open(path)) {
            finder.scan(file, BitOrder.MSB_FIRST, handler); // from its position to its end
            finder.scanSplit(file, BitOrder.MSB_FIRST, fromByte, toByte, handler); // one task's share
            finder.scanParallel(file, BitOrder.MSB_FIRST, executor, 4, handler); // four threads, in order
        }

        assertThat(offsets).containsExactly(83L, 83L, 83L);
    }

    @Test
    void aPaperVariant() {
        BitFinder finder = BitFinder.builder(BitPattern.parse("0x1ACFFC1D"))
                .algorithm(Algorithm.SKIP)
                .blockSize(16)
                .engine(Engine.SIMD)
                .build();

        assertThat(finder.describe()).contains("SKIP at k = 16");
        assertThat(finder.indexOf(BitText.wrap(bytes))).isEqualTo(83);
    }

    @Test
    void crossCheck() {
        MySearch.calls = 0;

        CrossCheck.of((pattern, text, length) -> MySearch.findAll(pattern, text, length))
                .patternLengths(1, 64)
                .run();

        assertThat(MySearch.calls).isGreaterThan(2000);
    }

    private static final class MySearch {
        static int calls;

        static long[] findAll(String pattern, byte[] text, long length) {
            calls++;
            return BitFinder.builder(BitPattern.parse(pattern))
                    .engine(Engine.SCALAR)
                    .build()
                    .findAll(BitText.wrap(text), 0, length)
                    .toArray();
        }
    }
}
