package dev.bitsift.bench.harness;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Gives {@link Search#ROUND_BYTES} of each kind of data that people search, taken from the JDK or generated. */
public final class RealisticData {
    // Each letter stands about as often as it does in English.
    private static final String LETTERS =
            "eeeeeeeeeeeetttttttttaaaaaaaaoooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddllllcccuuummwwffggyyppbvk";
    private static final int VOCABULARY = 20_000;

    // A fax line has 1728 pixels, and a 1 bit is a black pixel.
    private static final int WIDTH = 1728;
    private static final int MARGIN = 160;
    private static final int LINE_ROWS = 34;
    private static final int GLYPH_ROWS = 20;
    private static final int GLYPH_WIDTH = 14;
    private static final int GLYPHS = 60;

    private RealisticData() {}

    /** Returns the part of the running JVM's own library that holds its code, unless that is not in its usual place. */
    public static Optional<Workload> machineCode() throws IOException {
        Optional<Path> library = Stream.of("lib/server", "bin/server")
                .map(folder -> Path.of(System.getProperty("java.home"), folder, System.mapLibraryName("jvm")))
                .filter(Files::isRegularFile)
                .findFirst();
        if (library.isEmpty()) {
            return Optional.empty();
        }
        byte[] bytes = Files.readAllBytes(library.get());
        int length = Math.min(bytes.length, Search.ROUND_BYTES);
        // Symbols and relocations come first, and what follows the code is longer than they are.
        int from = (bytes.length - length) / 4;
        return Optional.of(new Workload(Arrays.copyOfRange(bytes, from, from + length)));
    }

    /** Generates ASCII sentences of made-up words, which occur as often as Zipf's law says. */
    public static Workload text(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String[] words = new String[VOCABULARY];
        Arrays.setAll(words, rank -> word(random, 1 + random.nextInt(3) + (int) (Math.log1p(rank) * 2 / 3)));
        StringBuilder text = new StringBuilder();
        while (text.length() < Search.ROUND_BYTES) {
            int sentence = text.length();
            for (int left = 4 + random.nextInt(20); left > 0; left--) {
                text.append(words[(int) Math.pow(VOCABULARY, random.nextDouble()) - 1]);
                text.append(left == 1 ? ".\n" : random.nextInt(12) == 0 ? ", " : " ");
            }
            text.setCharAt(sentence, Character.toUpperCase(text.charAt(sentence)));
        }
        return new Workload(text.substring(0, Search.ROUND_BYTES).getBytes(StandardCharsets.US_ASCII));
    }

    private static String word(SplittableRandom random, int length) {
        StringBuilder word = new StringBuilder();
        random.ints(length, 0, LETTERS.length()).forEach(i -> word.append(LETTERS.charAt(i)));
        return word.toString();
    }

    /** Generates scanned pages at one bit a pixel: white, with lines of made-up glyphs whose edges are ragged. */
    public static Workload bitmap(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] font = new int[GLYPHS][];
        Arrays.setAll(font, i -> glyph(random));
        byte[] bytes = new byte[Search.ROUND_BYTES];
        for (int top = 0; (top + LINE_ROWS) * (WIDTH / 8) <= bytes.length; top += LINE_ROWS) {
            // Some lines are blank, or end a paragraph.
            int end = Math.min(WIDTH - MARGIN, random.nextInt(-WIDTH, 5 * WIDTH));
            for (int x = MARGIN; x < end; x += (random.nextInt(5) == 0 ? 2 : 1) * GLYPH_WIDTH + random.nextInt(4)) {
                draw(font[random.nextInt(GLYPHS)], bytes, top * WIDTH + x, random);
            }
        }
        return new Workload(bytes);
    }

    /** Draws two upright or slanting strokes and a bar. */
    private static int[] glyph(SplittableRandom random) {
        int[] rows = new int[GLYPH_ROWS];
        for (int stroke = 0; stroke < 2; stroke++) {
            int from = random.nextInt(GLYPH_WIDTH - 3);
            int to = random.nextBoolean() ? from : random.nextInt(GLYPH_WIDTH - 3);
            for (int row = random.nextInt(GLYPH_ROWS / 2); row < GLYPH_ROWS; row++) {
                rows[row] |= 0b11 << (from + (to - from) * row / GLYPH_ROWS);
            }
        }
        int bar = random.nextInt(GLYPH_ROWS - 1);
        rows[bar] = rows[bar + 1] = (1 << (GLYPH_WIDTH - 2)) - 1;
        return rows;
    }

    private static void draw(int[] glyph, byte[] page, int corner, SplittableRandom random) {
        for (int row = 0; row < GLYPH_ROWS; row++) {
            int pixels = glyph[row] | ((glyph[row] << 1) & random.nextInt());
            for (; pixels != 0; pixels &= pixels - 1) {
                int bit = corner + row * WIDTH + Integer.numberOfTrailingZeros(pixels);
                page[bit / 8] |= (byte) (0x80 >>> (bit % 8));
            }
        }
    }
}
