package dev.bitsift.verify.sweep;

import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Texture;
import dev.bitsift.verify.sweep.PlantedText.Plant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Chooses long texts for a user's search, which takes only a whole text and may be slow. A {@link Sweep} plants at one
 * cut for each search. These texts have plants at every cut at once, so that about a hundred searches are enough.
 */
public final class LongTexts {
    /** This limit keeps positions within an int, since distances reach twice as far as a text. */
    public static final int MAX_BYTES = 1 << 26;

    private static final int TEXTS = 64;

    /**
     * This is the second cut of a search that reads 128 KiB at a time. If the longest text goes past it, so do all
     * {@link #TEXTS} of the main texts.
     */
    private static final int COMMON_CUT = 1 << 21;

    private static final int MAX_COPIES = 1 << 17;

    /** Patterns of ones are no longer than this, because a naive search takes quadratic time to cross a run. */
    private static final int LONGEST_RUN = 256;

    private static final List<Background> BEHIND_LONE_PLANTS =
            List.of(Background.ZEROS, Background.RANDOM, Background.NEAR_MISSES);

    private final Random random;
    private final int shortest;
    private final int longest;
    private final int unit;

    /** Makes texts for patterns of {@code shortest} to {@code longest} bits. */
    public LongTexts(Random random, int shortest, int longest, boolean wholeBytes) {
        this.random = random;
        this.shortest = shortest;
        this.longest = longest;
        this.unit = wholeBytes ? 8 : 1;
    }

    /** Returns the texts, the shorter first, each made on demand. The last goes a little past {@code bytes}. */
    public List<Supplier<PlantedText>> upTo(int bytes) {
        List<Supplier<PlantedText>> texts = new ArrayList<>();
        int common = Math.min(8 * bytes, COMMON_CUT);
        for (int cut : Cuts.powersOfTwo(common)) {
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

    /**
     * Returns a text that ends in a match. Its length is at or beside a cut, so a search's last piece is full or nearly
     * empty.
     */
    private PlantedText endingInAMatch(int length) {
        String pattern = anyPattern();
        return PlantedText.inArray(
                exactly(pattern), "0", List.of(new Plant(length - pattern.length(), pattern)), length);
    }

    /**
     * Returns a text with a row of copies across each cut. Copies of a pattern of ones match at every bit, so they try
     * every offset around the cut.
     */
    private PlantedText rows(int lastCut) {
        int bits = allowed(random.nextInt(20, 91));
        String pattern = bits <= LONGEST_RUN ? "1".repeat(bits) : pattern(bits);
        String row = pattern.repeat(Cuts.COPIES_IN_A_ROW);
        int length = past(lastCut, row);
        List<Plant> plants = new ArrayList<>();
        for (int cut : cuts(lastCut, pattern)) {
            plants.addAll(Cuts.fromBothEnds(cut - row.length() / 2, row, 0, length));
        }
        return PlantedText.inArray(exactly(pattern), "0", plants, length);
    }

    /**
     * Returns a text so full of matches that nearly any cut falls within one, whether or not the cut is at a round
     * number. The period is odd, so that matches occur at every shift.
     */
    private PlantedText fullOfMatches(int lastCut) {
        String pattern = pattern(allowed(random.nextInt(64, 128)));
        int length = past(within(lastCut, Background.MATCHES, pattern), pattern);
        return PlantedText.inArray(
                exactly(pattern), pattern.length() % 2 == 1 ? pattern : pattern + "0", List.of(), length);
    }

    /** Plants a match at the {@code nth} likeliest distance from each cut. */
    private PlantedText lonePlants(int lastCut, int nth) {
        String pattern = anyPattern();
        Background background = BEHIND_LONE_PLANTS.get(nth % BEHIND_LONE_PLANTS.size());
        int reached = within(lastCut, background, pattern);
        int length = past(reached, pattern);
        List<Plant> plants = new ArrayList<>();
        for (int cut : cuts(reached, pattern)) {
            int distance = Cuts.around(cut, pattern.length(), random).get(nth);
            plants.addAll(Cuts.fromBothEnds(distance, pattern, 0, length));
        }
        String tile = background.tile(exactly(pattern), random);
        return PlantedText.inArray(exactly(pattern), tile, plants, length);
    }

    /**
     * Returns the last cut, the powers of two before it, and the powers of ten that people choose for a buffer's bytes.
     */
    private static List<Integer> cuts(int lastCut, String pattern) {
        List<Integer> cuts = new ArrayList<>(List.of(lastCut));
        Cuts.powersOfTwo(lastCut - 1).stream()
                .filter(cut -> 2 * cut > pattern.length())
                .forEach(cuts::add);
        for (int cut = 8 * 1000; cut < lastCut; cut *= 10) {
            cuts.add(cut);
        }
        return cuts;
    }

    /**
     * Returns the last cut, lowered if need be. A short pattern matches all over any background but zeros, and the
     * matches of a long text would fill the heap.
     */
    private static int within(int lastCut, Background background, String pattern) {
        return background == Background.ZEROS ? lastCut : (int) Math.min(lastCut, (long) MAX_COPIES * pattern.length());
    }

    private static Query exactly(String pattern) {
        return new Query(List.of(pattern), Rules.DEFAULT);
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
        // A pattern of zeros would match all of a background of zeros.
        bits[random.nextInt(bits.length)] = '1';
        return new String(bits);
    }
}
