package dev.bitsift.verify.sweep;

import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Texture;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Lists the kinds of {@link Query}, which between them should reach every strategy that a finder can choose. */
public enum Kind {
    BITS_32_TO_57(32, 57),
    BITS_24_TO_31(24, 31),
    BITS_16_TO_23(16, 23),
    BITS_9_TO_15(9, 15),
    BITS_1_TO_8(1, 8),
    BITS_58_TO_200(58, 200),
    LONG(201, 2000),
    VERY_LONG(8000, 20_000),
    SKEWED(24, 200),
    WILDCARDS(32, 200),
    /** The pattern has a few fixed bits at each end, too far apart for one window. */
    GAP(100, 5000),
    ALIGNED(16, 64),
    /** The pattern is all ones. Copies in a row match at every bit, so one text tries every offset around a cut. */
    RUN(20, 90),
    RUN_WITHOUT_OVERLAP(20, 90),
    RUN_SET(20, 90),
    FEW_ERRORS(32, 64),
    FEW_ERRORS_IN_LONG(100, 400),
    MANY_ERRORS(64, 256),
    BOTH_POLARITIES(24, 64),
    BOTH_POLARITIES_WITH_ERRORS(32, 64),
    /** The population count kernel has a separate loop for this kind and for each of the next three. */
    ERRORS_IN_16_BITS(16, 16),
    ERRORS_IN_24_BITS(24, 24),
    ERRORS_IN_32_BITS(32, 32),
    ERRORS_IN_PARTIAL_BYTES(25, 31),
    SMALL_SET(24, 100),
    SMALL_SET_WITH_ERRORS(40, 100),
    MEDIUM_SET(24, 100),
    MEDIUM_SET_WITH_ERRORS(40, 72),
    LARGE_SET(32, 72);

    private final int shortest;
    private final int longest;

    Kind(int shortest, int longest) {
        this.shortest = shortest;
        this.longest = longest;
    }

    /** Returns the kinds on which the paper's algorithms are checked. */
    static List<Kind> ofOneExactPattern() {
        return List.of(
                BITS_9_TO_15, BITS_16_TO_23, BITS_24_TO_31, BITS_32_TO_57, BITS_58_TO_200, LONG, SKEWED, WILDCARDS);
    }

    boolean isRun() {
        return this == RUN || this == RUN_WITHOUT_OVERLAP || this == RUN_SET;
    }

    /** Returns a query of this kind, which is the same on every call. */
    public Query example() {
        return draw(new Random(0));
    }

    Query draw(Random random) {
        List<String> patterns =
                Stream.generate(() -> pattern(random)).limit(patterns(random)).toList();
        boolean aligned = this == ALIGNED || (!isRun() && random.nextInt(8) == 0);
        boolean apart = this == RUN_WITHOUT_OVERLAP || (!isRun() && random.nextInt(5) == 0);
        return new Query(
                patterns,
                new Rules(
                        errors(patterns.get(0).length(), random),
                        aligned ? List.of(2, 3, 8).get(random.nextInt(3)) : 1,
                        !apart,
                        hasBothPolarities()));
    }

    private boolean hasBothPolarities() {
        return switch (this) {
            case BOTH_POLARITIES, BOTH_POLARITIES_WITH_ERRORS, MEDIUM_SET_WITH_ERRORS -> true;
            case ERRORS_IN_16_BITS, ERRORS_IN_24_BITS, ERRORS_IN_32_BITS, ERRORS_IN_PARTIAL_BYTES -> true;
            default -> false;
        };
    }

    private int patterns(Random random) {
        return switch (this) {
            case RUN_SET, SMALL_SET_WITH_ERRORS -> 2;
            case SMALL_SET -> random.nextInt(2, 5);
            case MEDIUM_SET_WITH_ERRORS -> random.nextInt(3, 7);
            case MEDIUM_SET -> random.nextInt(5, 25);
            case LARGE_SET -> random.nextInt(50, 300);
            default -> 1;
        };
    }

    private int errors(int length, Random random) {
        return switch (this) {
            case FEW_ERRORS, FEW_ERRORS_IN_LONG, BOTH_POLARITIES_WITH_ERRORS, SMALL_SET_WITH_ERRORS ->
                random.nextInt(1, 5);
            case ERRORS_IN_16_BITS -> 1;
            case ERRORS_IN_24_BITS, MEDIUM_SET_WITH_ERRORS -> 2;
            case ERRORS_IN_32_BITS, ERRORS_IN_PARTIAL_BYTES -> 3;
            case MANY_ERRORS -> random.nextInt(length / 8, length / 5);
            default -> 0;
        };
    }

    private String pattern(Random random) {
        int length = random.nextInt(shortest, longest + 1);
        if (isRun()) {
            return "1".repeat(length);
        }
        char[] bits = (this == SKEWED ? Texture.SKEWED : Texture.UNIFORM).generate(length, random);
        if (this == SKEWED) {
            // Without a one, the pattern might match everywhere in a background of zeros.
            bits[random.nextInt(length)] = '1';
        }
        for (int holes = this == WILDCARDS ? random.nextInt(1, 4) : 0; holes > 0; holes--) {
            int first = random.nextInt(length - length / 6);
            Arrays.fill(bits, first, first + 1 + random.nextInt(length / 6), '?');
        }
        if (this == GAP) {
            Arrays.fill(bits, random.nextInt(9, 17), length - random.nextInt(9, 17), '?');
        }
        return new String(bits);
    }
}
