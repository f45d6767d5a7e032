package dev.bitsift.verify.cases;

import dev.bitsift.BitOrder;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Gives the dimensions of a {@link Case}, whose bits are then generated from a seed.
 *
 * @param patternBits the length of the first pattern, rounded up to whole symbols; any others are between half as long
 *     and as long
 * @param cut whether the text starts within a byte and the search is of a range
 */
public record Shape(
        Texture texture,
        int textBits,
        int patternBits,
        int patterns,
        boolean wildcards,
        Rules rules,
        boolean cut,
        Storage storage,
        BitOrder order) {
    // With wildcards in NRZ, each of these patterns can become 32 encoded ones, of which a finder takes 2048.
    private static final int MAX_CODED_PATTERNS = 64;

    /** Returns a random shape with one exact pattern in a whole array. */
    public static Shape plain(Random random, int shortest, int longest, boolean wholeBytes) {
        int patternBits = shortest - 1 + skewedToSmall(random, longest - shortest + 1);
        int limit = random.nextInt(100) == 0 ? 600_000 : random.nextInt(5) == 0 ? 40_000 : 2_000;
        int textBits = Math.max(0, patternBits - 3 + skewedToSmall(random, limit));
        return new Shape(
                pick(random, Texture.values()),
                wholeBytes ? (textBits + 7) & ~7 : textBits,
                patternBits,
                1,
                false,
                Rules.DEFAULT,
                false,
                Storage.ARRAY,
                BitOrder.MSB_FIRST);
    }

    /**
     * Returns a random shape of any search. Unless {@code extended} is set, it has one exact pattern, perhaps with
     * wildcards.
     */
    public static Shape random(Random random, boolean extended) {
        int patternBits = skewedToSmall(random, random.nextInt(8) == 0 ? 1500 : 300);
        int patterns = extended && random.nextBoolean() ? skewedToSmall(random, random.nextInt(8) == 0 ? 200 : 12) : 1;
        int textBits = random.nextInt(random.nextInt(patterns * 10) == 0 ? 40_000 : 4_000);
        Rules rules = new Rules(
                extended && random.nextBoolean() ? skewedToSmall(random, patternBits / 3 + 1) : 0,
                random.nextInt(4) == 0 ? skewedToSmall(random, 200) : 1,
                random.nextInt(3) > 0,
                extended && random.nextInt(3) == 0);
        if (extended && patterns <= MAX_CODED_PATTERNS && random.nextInt(3) == 0) {
            rules = rules.withRandomCoding(random);
        }
        return new Shape(
                pick(random, Texture.values()),
                textBits,
                patternBits,
                patterns,
                random.nextInt(6) == 0,
                rules,
                random.nextBoolean(),
                pick(random, Storage.values()),
                pick(random, BitOrder.values()));
    }

    private static int skewedToSmall(Random random, int max) {
        double u = random.nextDouble();
        return 1 + (int) (u * u * u * max);
    }

    public static <T> T pick(Random random, T[] values) {
        return values[random.nextInt(values.length)];
    }

    public Case generate(long seed) {
        Random random = new Random(seed);
        int longest = rules.captureBits(rules.wholeSymbols(patternBits));
        int start = 8 * (longest / 8 + 1) + (cut ? random.nextInt(64) : 0);
        int end = start + textBits;
        int from = start + (cut ? random.nextInt(textBits / 3 + 1) : 0);
        int to = end - (cut ? random.nextInt(textBits / 3 + 1) : 0);
        char[] memory = texture.generate(end + longest + 8, random);

        List<String> drawn = new ArrayList<>();
        boolean mixed = random.nextBoolean();
        for (int i = 0; i < patterns; i++) {
            int length = patternBits - (i > 0 && mixed ? random.nextInt(patternBits / 2 + 1) : 0);
            drawn.add(draw(memory, rules.wholeSymbols(length), random));
        }
        for (int plants = random.nextInt(8); plants > 0; plants--) {
            String pattern = drawn.get(random.nextInt(patterns));
            int edge =
                    switch (random.nextInt(6)) {
                        case 0 -> start;
                        case 1 -> end;
                        case 2 -> random.nextBoolean() ? from : to;
                        case 3 -> start + Integer.highestOneBit(random.nextInt(textBits + 1));
                        default -> start + random.nextInt(textBits + 1);
                    };
            int span = rules.captureBits(pattern.length());
            int at = edge - (random.nextBoolean() ? span : 0) + (random.nextBoolean() ? random.nextInt(5) - 2 : 0);
            plant(memory, pattern, Math.min(at, memory.length - span), random);
        }
        String all = new String(memory);
        return new Case(
                drawn,
                rules,
                all.substring(0, start),
                all.substring(start, end),
                all.substring(end),
                from - start,
                to - start,
                storage,
                order);
    }

    /** Returns a pattern cut from the text, so that it has the text's texture. Sometimes one of its bits is flipped. */
    private String draw(char[] memory, int length, Random random) {
        Coding coding = Coding.upright(rules.code());
        int at = Math.max(coding.referenceBits(), random.nextInt(memory.length - coding.captureBits(length) + 1));
        char[] pattern = coding.decode(CharBuffer.wrap(memory), at, length).toCharArray();
        if (random.nextInt(3) == 0) {
            flip(pattern, random.nextInt(length));
        }
        for (int holes = wildcards ? 1 + random.nextInt(3) : 0; holes > 0; holes--) {
            int first = random.nextInt(4) == 0 ? 0 : random.nextInt(length);
            Arrays.fill(pattern, first, first + skewedToSmall(random, length - first), '?');
        }
        return new String(pattern);
    }

    /** Writes a copy of the pattern that has no errors, all the errors allowed, or one error too many. */
    private void plant(char[] memory, String pattern, int near, Random random) {
        List<Coding> codings = rules.codings();
        Coding coding = codings.get(codings.size() > 1 ? random.nextInt(codings.size()) : 0);
        int at = Math.max(coding.referenceBits(), near);
        int first = at - coding.referenceBits();
        char[] data =
                coding.decode(CharBuffer.wrap(memory), at, pattern.length()).toCharArray();
        for (int i = 0; i < data.length; i++) {
            if (pattern.charAt(i) != '?') {
                data[i] = pattern.charAt(i);
            }
        }
        String copy = coding.encode(new String(data), memory[first]);
        copy.getChars(0, copy.length(), memory, at);
        int span = at + copy.length() - first;
        int errors = random.nextInt(3) == 0 ? 0 : rules.maxErrors() + random.nextInt(2);
        random.ints(0, span).distinct().limit(Math.min(errors, span)).forEach(i -> flip(memory, first + i));
    }

    private static void flip(char[] bits, int at) {
        bits[at] = bits[at] == '0' ? '1' : '0';
    }
}
