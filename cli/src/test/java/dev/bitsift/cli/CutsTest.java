package dev.bitsift.cli;

import static dev.bitsift.cli.Run.find;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitOrder;
import dev.bitsift.cli.input.Format;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Inputs longer than any buffer of the command line, held to a string search. No test names a buffer's size. */
class CutsTest {
    private static final String BITS = new String(Texture.UNIFORM.generate(1 << 20, new Random(1)));
    private static final String PATTERN = "1011001";

    @TempDir
    Path folder;

    /** A bit that is lost or doubled anywhere moves all the offsets after it. */
    @ParameterizedTest
    @EnumSource
    void everyFormatYieldsEveryBit(Format format) throws IOException {
        List<String> expected = starts().stream().map(String::valueOf).toList();
        byte[] input = encode(format);
        String options = "--format " + format + " " + PATTERN;
        assertThat(find(input, options).lines()).isEqualTo(expected);
        assertThat(find(options, Files.write(folder.resolve("input"), input)).lines())
                .isEqualTo(expected);
    }

    /** Reads of a prime number of bits end at every shift, and at every distance from a match. */
    @ParameterizedTest
    @CsvSource({"4, 97", "64, 997", "200, 9973"})
    void aPipeKeepsTheBitsThatAreStillToBeExtracted(int extract, int readSize) {
        String padded = BITS + "0".repeat(extract);
        List<String> expected = new ArrayList<>();
        for (int start : starts()) {
            int from = start + PATTERN.length();
            String hex = hex(padded.substring(from, from + extract));
            expected.add(start + "\t" + hex.substring(0, (Math.min(extract, BITS.length() - from) + 3) / 4));
        }
        Run run = find(Run.trickle(encode(Format.TEXT), readSize), "--format text --extract " + extract, PATTERN);
        assertThat(run.lines()).isEqualTo(expected);
    }

    @Test
    void theLastMatchIsFoundAtAnyDistanceFromTheEnd() throws IOException {
        byte[] bytes = new byte[3 << 20];
        bytes[1] = (byte) 0xC3;
        Path file = Files.write(folder.resolve("input"), bytes);
        for (long power = 16; power < 8L * bytes.length; power *= 2) {
            for (long to = 8 + power - 1; to <= 8 + power + 1; to++) {
                for (int from : new int[] {0, 8}) {
                    assertThat(find("--format packed --last 0xC3 --from " + from + " --to " + to, file)
                                    .lines())
                            .containsExactly("8");
                }
            }
        }
    }

    private static List<Integer> starts() {
        List<Integer> starts = new ArrayList<>();
        for (int at = BITS.indexOf(PATTERN); at >= 0; at = BITS.indexOf(PATTERN, at + 1)) {
            starts.add(at);
        }
        return starts;
    }

    private static String hex(String bits) {
        return HexFormat.of().withUpperCase().formatHex(Storage.pack(bits, BitOrder.MSB_FIRST));
    }

    private static byte[] encode(Format format) {
        return switch (format) {
            case PACKED, LSB -> Storage.pack(BITS, format.packedOrder().orElseThrow());
            case TEXT -> BITS.getBytes(US_ASCII);
            case HEX -> hex(BITS).getBytes(US_ASCII);
            case UNPACKED -> words(1, 1, (out, value) -> out.put((byte) value));
            case INT8 -> words(1, 1, (out, value) -> out.put((byte) (100 * value - 50)));
            case FLOAT32 -> words(1, 4, (out, value) -> out.putFloat(value - 0.5f));
            case DIBITS -> words(2, 1, (out, value) -> out.put((byte) value));
            case SWAP16 -> words(16, 2, (out, value) -> out.putShort((short) value));
            case SWAP32 -> words(32, 4, ByteBuffer::putInt);
        };
    }

    private static byte[] words(int bits, int bytes, ObjIntConsumer<ByteBuffer> writer) {
        ByteBuffer out = ByteBuffer.allocate(BITS.length() / bits * bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < BITS.length(); at += bits) {
            writer.accept(out, Integer.parseUnsignedInt(BITS, at, at + bits, 2));
        }
        return out.array();
    }
}
