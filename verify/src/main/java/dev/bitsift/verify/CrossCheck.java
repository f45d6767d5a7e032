package dev.bitsift.verify;

import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Difference;
import dev.bitsift.verify.cases.Shape;
import dev.bitsift.verify.cases.Shrinker;
import dev.bitsift.verify.cases.Storage;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;

/**
 * Holds a bit search to the {@link Oracle} on generated cases: uniform, skewed, run-heavy and periodic texts, with
 * matches and near misses planted at their ends and at powers of two, and padding that would match if it were read.
 *
 * <pre>{@code
 * CrossCheck.of((pattern, text, length) -> MySearch.findAll(pattern, text, length)).run();
 * }</pre>
 *
 * <p>The same settings give the same cases. It needs no test framework, and is not thread-safe.
 */
public final class CrossCheck {
    private final BitSearch search;
    private long seed = 1;
    private int cases = 2000;
    private int shortest = 1;
    private int longest = 600;
    private boolean wholeBytes;

    private CrossCheck(BitSearch search) {
        this.search = search;
    }

    /**
     * Starts a check.
     *
     * @param search the search under test
     * @return the check
     */
    public static CrossCheck of(BitSearch search) {
        return new CrossCheck(Objects.requireNonNull(search, "search"));
    }

    /**
     * Sets the seed of the cases.
     *
     * @param seed any number; 1 by default
     * @return this check
     */
    public CrossCheck seed(long seed) {
        this.seed = seed;
        return this;
    }

    /**
     * Sets how many cases to try.
     *
     * @param cases 1 or more; 2000 by default
     * @return this check
     * @throws IllegalArgumentException if it is not positive
     */
    public CrossCheck cases(int cases) {
        if (cases < 1) {
            throw new IllegalArgumentException("the number of cases is 1 or more, not " + cases);
        }
        this.cases = cases;
        return this;
    }

    /**
     * Limits the patterns to the lengths that the search takes.
     *
     * @param shortest the fewest bits; 1 by default
     * @param longest the most bits, up to 2^20; 600 by default
     * @return this check
     * @throws IllegalArgumentException unless {@code 1 <= shortest <= longest <= 2^20}
     */
    public CrossCheck patternLengths(int shortest, int longest) {
        if (shortest < 1 || shortest > longest || longest > BitPattern.MAX_LENGTH) {
            throw new IllegalArgumentException("pattern lengths ascend from 1 to " + BitPattern.MAX_LENGTH + ", not "
                    + shortest + " to " + longest);
        }
        this.shortest = shortest;
        this.longest = longest;
        return this;
    }

    /**
     * Limits the texts to whole bytes, for a search that takes no bit length.
     *
     * @param wholeBytes whether to; false by default
     * @return this check
     */
    public CrossCheck wholeBytes(boolean wholeBytes) {
        this.wholeBytes = wholeBytes;
        return this;
    }

    /**
     * Runs the cases, and shrinks the first that fails.
     *
     * @throws AssertionError on a wrong answer, with the smallest failing case that was found
     */
    public void run() {
        Random random = new Random(seed);
        for (int i = 0; i < cases; i++) {
            Case tried = Shape.plain(random, shortest, longest, wholeBytes).generate(random.nextLong());
            if (disagreement(tried).isPresent()) {
                Case smallest = Shrinker.shrink(
                        tried,
                        smaller -> isAllowed(smaller) && disagreement(smaller).isPresent());
                throw new AssertionError(String.format(
                        "the search disagrees with the oracle (seed %d, case %d)%n  pattern: %s%n  text:    %s%n"
                                + "  padding: %s%n  %s",
                        seed,
                        i + 1,
                        smallest.patterns().get(0),
                        Case.abbreviate(smallest.text()),
                        padding(smallest).isEmpty() ? "none" : padding(smallest),
                        disagreement(smallest).orElse("it did not fail again")));
            }
        }
    }

    private boolean isAllowed(Case tried) {
        return tried.patterns().get(0).length() >= shortest
                && (!wholeBytes || tried.text().length() % 8 == 0);
    }

    private static String padding(Case tried) {
        return (tried.after() + "0000000").substring(0, -tried.text().length() & 7);
    }

    private Optional<String> disagreement(Case tried) {
        String pattern = tried.patterns().get(0);
        byte[] text = Storage.pack(tried.text() + padding(tried), BitOrder.MSB_FIRST);
        long[] expected = Oracle.find(pattern, text, tried.text().length());
        try {
            return Difference.between(
                    "offsets", expected, search.find(pattern, text, tried.text().length()));
        } catch (Exception e) {
            return Optional.of("it threw " + e);
        }
    }
}
