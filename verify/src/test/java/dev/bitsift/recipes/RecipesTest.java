package dev.bitsift.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.hot.Fork;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recipes of docs/library.md, on the real libraries. */
@Tag("slow")
class RecipesTest {
    private static final long SYNC_AT_BIT_3 = 0x1ACFFC1DL << 29;

    private final BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACFFC1D"));

    @Test
    void frameSyncAcrossNettyChunks() {
        List<Long> frameStarts = new ArrayList<>();
        ByteBuf wire = Unpooled.directBuffer().writeZero(10).writeLong(SYNC_AT_BIT_3);
        List<ByteBuf> chunks = List.of(
                wire.retainedSlice(0, 12), Unpooled.wrappedBuffer(wire.retainedSlice(12, 1), wire.slice(13, 5)));

        BitStream stream = finder.newStream((offset, pattern, inverted, errors) -> frameStarts.add(offset + 32));
        for (ByteBuf chunk : chunks) {
            for (ByteBuffer part : chunk.nioBuffers()) {
                stream.feed(BitText.wrap(part));
            }
            chunk.release();
        }

        assertThat(frameStarts).containsExactly(83L + 32);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAgronaBuffer(boolean direct) {
        ByteBuffer memory =
                (direct ? ByteBuffer.allocateDirect(64) : ByteBuffer.allocate(64)).putLong(24, SYNC_AT_BIT_3);
        DirectBuffer buffer = new UnsafeBuffer(memory.limit(0), 16, 32);
        int index = 4;
        int length = 20;

        int start = buffer.wrapAdjustment();
        BitText text = buffer.byteArray() != null
                ? BitText.wrap(buffer.byteArray(), start, buffer.capacity())
                : BitText.wrap(buffer.byteBuffer().duplicate().clear().slice(start, buffer.capacity()));
        long offset = finder.indexOf(text, 8L * index, 8L * (index + length)); // for each message

        assertThat(offset).isEqualTo(67);
    }

    @Test
    void aMemorySegment(@TempDir Path folder) throws Exception {
        assumeTrue(Runtime.version().feature() >= 22, "skipped: MemorySegment needs JDK 22 or later");
        Path source = folder.resolve("SegmentRecipe.java");
        try (InputStream in = getClass().getResourceAsStream("/SegmentRecipe.java.txt")) {
            Files.copy(in, source);
        }
        assertThat(Fork.run(folder, "--add-modules=jdk.incubator.vector", source.toString()))
                .contains("4003 on SIMD");
    }

    @Test
    void splittingABzip2File() throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of(System.getProperty("project.root"), "samples", "blocks.bz2"));
        List<BitText> blocks = new ArrayList<>();

        BitText archive = BitText.wrap(bytes);
        BitFinder markers =
                BitFinder.of(List.of(BitPattern.parse("0x314159265359"), BitPattern.parse("0x177245385090")));
        long[] edges = markers.findAll(archive).toArray(); // each block's start, then the end of the stream
        for (int i = 0; i + 1 < edges.length; i++) {
            blocks.add(archive.slice(edges[i], edges[i + 1]));
        }

        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (BitText block : blocks) {
            joined.write(decompress(asOwnStream(block)));
        }
        assertThat(blocks).hasSize(5);
        assertThat(joined.toByteArray()).isEqualTo(decompress(bytes));
    }

    /** A header, the block, the end marker, and the block's checksum as that of the stream. */
    private static byte[] asOwnStream(BitText block) {
        BitPattern stream = BitPattern.parse(
                "0x425A6831," + BitPattern.of(block) + ",0x177245385090," + BitPattern.of(block.slice(48, 80)));
        return Storage.pack(
                IntStream.range(0, stream.length())
                        .mapToObj(i -> "" + stream.charAt(i))
                        .collect(Collectors.joining()),
                BitOrder.MSB_FIRST);
    }

    private static byte[] decompress(byte[] bytes) throws IOException {
        try (InputStream in = new BZip2CompressorInputStream(new ByteArrayInputStream(bytes))) {
            return in.readAllBytes();
        }
    }

    @Test
    void warmUpAtServiceStart() {
        List<String> logged = new ArrayList<>();
        Consumer<String> log = logged::add;

        BitFinder sync = BitFinder.of(BitPattern.parse("0x1ACFFC1D"));
        sync.warmUp(); // before the service reports ready
        log.accept(sync.describe());

        assertThat(logged).singleElement().asString().startsWith("SIMD (");
    }
}
