package dev.bitsift.bench.harness;

import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;

/** A text, most significant bit first, from which patterns are drawn as in the paper. */
public final class Workload {
    /** The paper's texts have 4,000,000 bits. */
    public static final int DEFAULT_BYTES = 500_000;

    static final int PLANTS = 16;

    private final byte[] bytes;

    Workload(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Workload random(int zerosPercent, int length, long seed) {
        if (zerosPercent < 0 || zerosPercent > 100) {
            throw new IllegalArgumentException("the share of zeros is 0 to 100 percent, not " + zerosPercent);
        }
        SplittableRandom random = new SplittableRandom(seed);
        byte[] bytes = new byte[length];
        if (zerosPercent == 50) {
            random.nextBytes(bytes);
        } else {
            for (long bit = 0; bit < 8L * length; bit++) {
                bytes[(int) (bit / 8)] |= (byte) ((random.nextInt(100) < zerosPercent ? 0 : 0x80) >>> (bit % 8));
            }
        }
        return new Workload(bytes);
    }

    /**
     * Makes the text that a name stands for: a share of zeros in percent, bytes to repeat such as 0xAA, CODE, TEXT,
     * BITMAP, or the path of a file. The first two get this length, and the others are cut to it.
     */
    static Workload named(String name, int length, long seed) throws IOException {
        if (isRandom(name)) {
            return random(Integer.parseInt(name), length, seed);
        }
        if (isFill(name)) {
            return repeating(HexFormat.of().parseHex(name.substring(2)), length);
        }
        Workload whole =
                switch (name) {
                    case "CODE" ->
                        RealisticData.machineCode()
                                .orElseThrow(() -> new Skipped("this JDK has no server VM to take machine code from"));
                    case "TEXT" -> RealisticData.text(seed);
                    case "BITMAP" -> RealisticData.bitmap(seed);
                    default -> read(Path.of(name));
                };
        return length < whole.bytes.length ? new Workload(Arrays.copyOf(whole.bytes, length)) : whole;
    }

    private static Workload repeating(byte[] period, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = period[i % period.length];
        }
        return new Workload(bytes);
    }

    static boolean isFill(String name) {
        return name.matches("0x(\\p{XDigit}{2})+");
    }

    static boolean isRandom(String name) {
        return name.matches("-?\\d{1,9}");
    }

    static boolean isFile(String name) {
        return !isRandom(name) && !isFill(name) && !name.matches("CODE|TEXT|BITMAP");
    }

    private static Workload read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(file + (Files.exists(file) ? ": not a regular file" : ": no such file"));
        }
        if (Files.size(file) > Search.MAX_BYTES) {
            throw new IllegalArgumentException(file + ": a benchmark takes a file of at most 256 MiB");
        }
        return new Workload(Files.readAllBytes(file));
    }

    public byte[] bytes() {
        return bytes;
    }

    public BitText text() {
        return BitText.wrap(bytes);
    }

    /** Returns a text with one bit to a byte, as the paper's baselines take it. */
    public static byte[] unpacked(BitText bits) {
        byte[] unpacked = new byte[Math.toIntExact(bits.length())];
        for (int i = 0; i < unpacked.length; i++) {
            unpacked[i] = (byte) bits.bits(i, 1);
        }
        return unpacked;
    }

    /** Writes each pattern at a few random bit offsets, so that its count is worth checking. A wildcard becomes 0. */
    public Workload plant(List<String> patterns) {
        return plant(patterns, PLANTS);
    }

    Workload plant(List<String> patterns, int times) {
        SplittableRandom random = new SplittableRandom(1);
        for (String pattern : patterns) {
            if (pattern.length() > 8L * bytes.length) {
                throw new IllegalArgumentException(
                        "a pattern of " + pattern.length() + " bits does not fit " + bytes.length + " bytes");
            }
            for (long start : random.longs(times, 0, 8L * bytes.length - pattern.length() + 1)
                    .toArray()) {
                write(pattern, bytes, start);
            }
        }
        return this;
    }

    static void write(String pattern, byte[] bytes, long start) {
        for (int i = 0; i < pattern.length(); i++) {
            int at = (int) ((start + i) / 8);
            int bit = 0x80 >>> ((start + i) % 8);
            bytes[at] = (byte) (pattern.charAt(i) == '1' ? bytes[at] | bit : bytes[at] & ~bit);
        }
    }

    /** Draws patterns from the text, as strings of 0 and 1. */
    public List<String> patterns(int m, int count, long seed) {
        if (m < 1 || m > Math.min(8L * bytes.length, BitPattern.MAX_LENGTH)) {
            throw new IllegalArgumentException(
                    "cannot draw a pattern of " + m + " bits from " + bytes.length + " bytes");
        }
        SplittableRandom random = new SplittableRandom(31 * seed + m);
        BitText text = text();
        List<String> patterns = new ArrayList<>();
        while (patterns.size() < count) {
            long start = random.nextLong(text.length() - m + 1);
            StringBuilder pattern = new StringBuilder();
            for (int i = 0; i < m; i++) {
                pattern.append(text.bits(start + i, 1));
            }
            patterns.add(pattern.toString());
        }
        return patterns;
    }
}
