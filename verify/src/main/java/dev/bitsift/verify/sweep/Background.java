package dev.bitsift.verify.sweep;

import dev.bitsift.verify.cases.Texture;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** What lies between the plants. It is one <i>tile</i> over and over, so that the oracle need read it only once. */
enum Background {
    /** Nothing stops a filter, so it runs on to its own cuts. */
    ZEROS,
    RANDOM,
    /** Filters pass so often that a search changes its method. */
    NEAR_MISSES,
    MATCHES;

    private static final int TILE_BITS = 4000;

    /** Its length is odd, so that it comes to lie at every shift and at every distance from a cut. */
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
