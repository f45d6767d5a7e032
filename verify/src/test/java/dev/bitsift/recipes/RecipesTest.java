package dev.bitsift.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.BitView;
import dev.bitsift.verify.hot.Fork;
import dev.bitsift.verify.hot.Garbage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole jobs of docs/library.md, and its recipe that needs no other library. */
@Tag("slow")
class RecipesTest {
    @Test
    void searchPacketsInAService() {
        List<ByteBuffer> packets = List.of(
                packet("1acffc1d002a"), packet("0359ff83a00560"), packet("000000000000"), packet("ff1acffc1f002c"));
        List<String> lines = new ArrayList<>();

        BitFinder finder = BitFinder.builder(BitPattern.parse("0x1ACFFC1D,?{16}")) // the sync, then any 16 bits
                .maxErrors(1)
                .build();
        finder.warmUp(); // once, before the service reports ready

        BitView view = new BitView(BitOrder.MSB_FIRST); // one for each thread
        for (ByteBuffer packet : packets) {
            BitText bits = view.wrap(packet);
            long offset = finder.indexOf(bits);
            lines.add(offset < 0 ? "no sync" : "sync at bit " + offset + ", counter " + bits.bits(offset + 32, 16));
        }

        assertThat(lines)
                .containsExactly(
                        "sync at bit 0, counter 42",
                        "sync at bit 3, counter 43",
                        "no sync",
                        "sync at bit 8, counter 44");
        assertThat(finder.describe()).startsWith("SIMD (");
        ByteBuffer second = packets.get(1);
        Garbage.assertNoneOnceWarm(Map.of("a packet", () -> {
            BitText bits = view.wrap(second);
            bits.bits(finder.indexOf(bits) + 32, 16);
        }));
    }

    private static ByteBuffer packet(String hex) {
        return ByteBuffer.allocateDirect(64).put(HexFormat.of().parseHex(hex)).flip();
    }

    @Test
    void splitABzip2File(@TempDir Path folder) throws IOException {
        Path path = Path.of(System.getProperty("project.root"), "samples", "blocks.bz2");
        List<String> lines = new ArrayList<>();

        byte[] bytes = Files.readAllBytes(path);
        BitText archive = BitText.wrap(bytes);
        BitPattern blockStart = BitPattern.parse("0x314159265359");
        BitPattern streamEnd = BitPattern.parse("0x177245385090");
        long[] edges =
                BitFinder.of(List.of(blockStart, streamEnd)).findAll(archive).toArray();

        for (int i = 0; i + 1 < edges.length; i++) {
            BitText block = archive.slice(edges[i], edges[i + 1]);
            long spare = block.length() % 8; // the bits after the block's last whole byte
            ByteBuffer tail = ByteBuffer.allocate(11)
                    .put((byte) block.bits(block.length() - 8, 8))
                    .put(HexFormat.of().parseHex("177245385090"))
                    .putInt((int) block.bits(48, 32)); // the block's checksum serves as the stream's
            try (OutputStream out = Files.newOutputStream(folder.resolve(i + ".bz2"))) {
                out.write(bytes, 0, 4); // the header
                out.write(block.slice(0, block.length() - spare).toByteArray());
                out.write(BitText.wrap(tail.array()).slice(8 - spare, 88).toByteArray());
            }
            lines.add(i + ".bz2: " + block.length() + " bits from bit " + edges[i]);
        }

        assertThat(lines)
                .containsExactly(
                        "0.bz2: 30900 bits from bit 32",
                        "1.bz2: 24003 bits from bit 30932",
                        "2.bz2: 21465 bits from bit 54935",
                        "3.bz2: 25125 bits from bit 76400",
                        "4.bz2: 5445 bits from bit 101525");
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (int i = 0; i < lines.size(); i++) {
            joined.write(decompress(folder.resolve(i + ".bz2")));
        }
        assertThat(joined.toByteArray()).isEqualTo(decompress(path));
    }

    private static byte[] decompress(Path file) throws IOException {
        try (InputStream in = new BZip2CompressorInputStream(Files.newInputStream(file))) {
            return in.readAllBytes();
        }
    }

    @Test
    void aMemorySegment(@TempDir Path folder) throws Exception {
        assumeTrue(Runtime.version().feature() >= 21, "skipped: MemorySegment needs JDK 21 or later");
        Path source = folder.resolve("SegmentRecipe.java");
        try (InputStream in = getClass().getResourceAsStream("/SegmentRecipe.java.txt")) {
            Files.copy(in, source);
        }
        List<String> arguments = new ArrayList<>(List.of("--add-modules=jdk.incubator.vector"));
        if (Runtime.version().feature() == 21) {
            arguments.addAll(List.of("--enable-preview", "--source", "21"));
        }
        arguments.addAll(List.of(source.toString(), folder.resolve("sparse").toString()));
        assertThat(Fork.run(folder, arguments.toArray(String[]::new))).contains("all found, on SIMD");
    }
}
