package dev.bitsift.verify.sweep;

import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Texture;
import dev.bitsift.verify.sweep.PlantedText.Plant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * The long texts for a search that takes only a whole text, and may be slow. Unlike a {@link Sweep}, it plants at every
 * power of two at once, so that a few dozen searches do.
 */
public final class LongTexts {
    /** Positions are ints, and distances reach twice as far as a text. */
    public static final int MAX_BYTES = 1 << 26;

    private static final int TEXTS = 64;
    private static final int MIN_CUT = 1 << 8;

    /** Every text goes past this cut if the longest does: the second of a search that reads 128 KiB at a time. */
    private static final int COMMON_CUT = 1 << 21;

    private static final int MAX_COPIES = 1 << 17;
    private static final int COPIES_IN_A_ROW = 5;

    /** A plain search takes the square of a run's length to cross it. */
    private static final int LONGEST_RUN = 256;

    private static final List<Background> BEHIND_LONE_PLANTS =
            List.of(Background.ZEROS, Background.RANDOM, Background.NEAR_MISSES);

    private final Random random;
    private final int shortest;
    private final int longest;
    private final int unit;

    /** For patterns of {@code shortest} to {@code longest} bits. */
    public LongTexts(Random random, int shortest, int longest, boolean wholeBytes) {
        this.random = random;
        this.shortest = shortest;
        this.longest = longest;
        this.unit = wholeBytes ? 8 : 1;
    }

    /** The shorter come first, and each is made when it is asked for. The last goes a little past {@code bytes}. */
    public List<Supplier<LongText>> upTo(int bytes) {
        List<Supplier<LongText>> texts = new ArrayList<>();
        int common = Math.min(8 * bytes, COMMON_CUT);
        for (int cut = MIN_CUT; cut <= common; cut *= 2) {
            for (int length : new int[] {cut - unit, cut, cut + unit}) {
                texts.add(() -> endingInAMatch(length));
            }
        }
        // Lengths fall off as 1 / rank, so all the texts together are only a few times as long as the longest.
        for (int i = bytes == 0 ? -1 : TEXTS - 1; i >= 0; i--) {
            int rank = i;
            int lastCut = Math.max(common, 8 * (bytes / (rank + 1)));
            texts.add(() -> switch (rank % 4) {
                case 0 -> rows(lastCut);
                case 1 -> fullOfMatches(lastCut);
                default -> lonePlants(lastCut, rank / 4 * 2 + rank % 2);
            });
        }
        return texts;
    }

    /** The last piece of such a text is full, or nearly empty. */
    private LongText endingInAMatch(int length) {
        String pattern = anyPattern();
        return new LongText(pattern, "0", List.of(new Plant(length - pattern.length(), pattern)), length);
    }

    /** Copies of a pattern of ones in a row match at every bit, so they try every offset around a cut. */
    private LongText rows(int lastCut) {
        int bits = allowed(random.nextInt(20, 91));
        String pattern = bits <= LONGEST_RUN ? "1".repeat(bits) : pattern(bits);
        String row = pattern.repeat(COPIES_IN_A_ROW);
        int length = past(lastCut, row);
        List<Plant> plants = new ArrayList<>();
        for (int cut : cuts(lastCut, pattern)) {
            plants.add(new Plant(cut - row.length() / 2, row));
            plants.add(new Plant(length - cut - row.length() / 2, row));
        }
        return new LongText(pattern, "0", plants, length);
    }

    /** For cuts that are at no round number: nearly every one falls within a match. The period is odd, to shift them. */
    private LongText fullOfMatches(int lastCut) {
        String pattern = pattern(allowed(random.nextInt(64, 128)));
        int length = past(within(lastCut, Background.MATCHES, pattern), pattern);
        return new LongText(pattern, pattern.length() % 2 == 1 ? pattern : pattern + "0", List.of(), length);
    }

    /** A match at the {@code nth} likeliest distance from each cut. */
    private LongText lonePlants(int lastCut, int nth) {
        String pattern = anyPattern();
        Background background = BEHIND_LONE_PLANTS.get(nth % BEHIND_LONE_PLANTS.size());
        int reached = within(lastCut, background, pattern);
        int length = past(reached, pattern);
        List<Plant> plants = new ArrayList<>();
        for (int cut : cuts(reached, pattern)) {
            int distance = Distances.around(cut, pattern.length(), random).get(nth);
            plants.add(new Plant(distance, pattern));
            plants.add(new Plant(length - pattern.length() - distance, pattern));
        }
        String tile = background.tile(new Query(List.of(pattern), Rules.DEFAULT), random);
        return new LongText(pattern, tile, plants, length);
    }

    /** Powers of two, and the powers of ten that people choose for a buffer's bytes. */
    private static List<Integer> cuts(int lastCut, String pattern) {
        List<Integer> cuts = new ArrayList<>(List.of(lastCut));
        for (int cut = Math.max(MIN_CUT, Integer.highestOneBit(pattern.length())); cut < lastCut; cut *= 2) {
            cuts.add(cut);
        }
        for (int cut = 8 * 1000; cut < lastCut; cut *= 10) {
            cuts.add(cut);
        }
        return cuts;
    }

    /** A short pattern is everywhere but in zeros, and its offsets would fill the heap. */
    private static int within(int lastCut, Background background, String pattern) {
        return background == Background.ZEROS ? lastCut : (int) Math.min(lastCut, (long) MAX_COPIES * pattern.length());
    }

    private int past(int cut, String plant) {
        return (cut + plant.length() + random.nextInt(1024, 4096)) & -unit;
    }

    private int allowed(int bits) {
        return Math.max(shortest, Math.min(longest, bits));
    }

    private String anyPattern() {
        double share = random.nextDouble();
        return pattern(shortest + (int) (share * share * (longest - shortest + 1)));
    }

    private String pattern(int length) {
        char[] bits = Texture.UNIFORM.generate(length, random);
        // Or else it might match all of a background of zeros.
        bits[random.nextInt(bits.length)] = '1';
        return new String(bits);
    }
}
