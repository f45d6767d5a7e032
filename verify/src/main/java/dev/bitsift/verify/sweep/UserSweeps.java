package dev.bitsift.verify.sweep;

import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Texture;
import java.util.List;
import java.util.Random;

/**
 * Chooses the sweeps for a user's search, which takes only a whole text and may be slow. Each sweep makes one trial,
 * with plants at every cut at once, so that about a hundred searches are enough.
 */
public final class UserSweeps {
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

    private final Subject search;
    private final Random random;
    private final int shortest;
    private final int longest;
    private final int unit;

    /** The search takes patterns of {@code shortest} to {@code longest} bits. */
    public UserSweeps(Subject search, Random random, int shortest, int longest, boolean wholeBytes) {
        this.search = search;
        this.random = random;
        this.shortest = shortest;
        this.longest = longest;
        this.unit = wholeBytes ? 8 : 1;
    }

    /** Tries the shorter texts first. The last goes a little past {@code bytes}. */
    public void run(int bytes) {
        int common = Math.min(8 * bytes, COMMON_CUT);
        for (int cut : Cuts.powersOfTwo(common)) {
            for (int length : new int[] {cut - unit, cut, cut + unit}) {
                sweep(exactly(anyPattern()), "0", length).endingInAMatch(length);
            }
        }
        // Lengths fall off as 1 / rank, so all the texts together are only a few times as long as the longest.
        for (int rank = bytes == 0 ? -1 : TEXTS - 1; rank >= 0; rank--) {
            int lastCut = Math.max(common, 8 * (bytes / (rank + 1)));
            switch (rank % 4) {
                case 0 -> rows(lastCut);
                case 1 -> fullOfMatches(lastCut);
                default -> lonePlants(lastCut, rank / 4 * 2 + rank % 2);
            }
        }
    }

    /** Copies of a pattern of ones match at every bit, so a row of them tries every offset around its cut. */
    private void rows(int lastCut) {
        int bits = allowed(random.nextInt(20, 91));
        Query query = exactly(bits <= LONGEST_RUN ? "1".repeat(bits) : pattern(bits));
        int length = past(lastCut, Cuts.COPIES_IN_A_ROW * bits);
        sweep(query, "0", length).rowsAcrossCuts(lastCut, 0, length);
    }

    /**
     * Tries a text so full of matches that nearly any cut falls within one, whether or not the cut is at a round
     * number. The period is odd, so that matches occur at every shift.
     */
    private void fullOfMatches(int lastCut) {
        String pattern = pattern(allowed(random.nextInt(64, 128)));
        int length = past(within(lastCut, Background.MATCHES, pattern.length()), 2 * pattern.length());
        String tile = pattern.length() % 2 == 1 ? pattern : pattern + "0";
        sweep(exactly(pattern), tile, length).endingInAMatch(length);
    }

    private void lonePlants(int lastCut, int nth) {
        Query query = exactly(anyPattern());
        Background background = BEHIND_LONE_PLANTS.get(nth % BEHIND_LONE_PLANTS.size());
        int reached = within(lastCut, background, query.longest());
        int length = past(reached, query.longest());
        sweep(query, background.tile(query, random), length).oneMatchAtEachCut(reached, nth, length);
    }

    private Sweep sweep(Query query, String tile, int length) {
        // A row may reach past the end of the text that is searched.
        int room = length + Cuts.COPIES_IN_A_ROW * query.longest();
        return new Sweep(PlantedText.inArray(query, tile, room), search, random);
    }

    /**
     * Returns the last cut, lowered if need be. A short pattern matches all over any background but zeros, and the
     * matches of a long text would fill the heap.
     */
    private static int within(int lastCut, Background background, int patternLength) {
        return background == Background.ZEROS ? lastCut : (int) Math.min(lastCut, (long) MAX_COPIES * patternLength);
    }

    private static Query exactly(String pattern) {
        return new Query(List.of(pattern), Rules.DEFAULT);
    }

    private int past(int cut, int plantLength) {
        return Cuts.past(cut, plantLength, random) & -unit;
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
