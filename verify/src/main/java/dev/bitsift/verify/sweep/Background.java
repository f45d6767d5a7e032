package dev.bitsift.verify.sweep;

import dev.bitsift.verify.cases.Texture;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Lists the kinds of text that lie between the plants. A background repeats one <i>tile</i>, so that the oracle need
 * read only that tile.
 */
enum Background {
    /** Zeros give a prefilter no candidates, so it runs on until it reaches its own cuts. */
    ZEROS,
    RANDOM,
    /** Near misses give a prefilter so many false positives that a search changes its method. */
    NEAR_MISSES,
    MATCHES;

    private static final int TILE_BITS = 4000;

    /** Returns a tile. Its length is odd, so that its copies lie at every shift and at every distance from a cut. */
    String tile(Query query, Random random) {
        String tile =
                switch (this) {
                    case ZEROS -> "0";
                    case RANDOM -> noise(TILE_BITS + 8 * TILE_BITS / query.members(), random);
                    case NEAR_MISSES -> spaced(() -> query.nearMiss(random), 7, random);
                    case MATCHES ->
                        spaced(
                                () -> query.match(random),
                                List.of(0, 7, 200, 3000).get(random.nextInt(4)),
                                random);
                };
        return tile.length() % 2 == 1 ? tile : tile + tile.charAt(0);
    }

    private static String spaced(Supplier<String> copies, int maxGap, Random random) {
        StringBuilder tile = new StringBuilder();
        while (tile.length() < TILE_BITS) {
            tile.append(copies.get()).append(noise(random.nextInt(maxGap + 1), random));
        }
        return tile.toString();
    }

    private static String noise(int length, Random random) {
        return new String(Texture.UNIFORM.generate(length, random));
    }
}
