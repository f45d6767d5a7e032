package dev.bitsift.verify;

import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Difference;
import dev.bitsift.verify.cases.Shape;
import dev.bitsift.verify.cases.Shrinker;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Match;
import dev.bitsift.verify.sweep.Subject;
import dev.bitsift.verify.sweep.Trial;
import dev.bitsift.verify.sweep.UserSweeps;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a bit search against the {@link Oracle} on generated cases. The texts are uniform, skewed, run-heavy or
 * periodic. They have matches and near misses planted at their ends and at powers of two, and padding that would match
 * if it were read. Long texts of up to 8 MiB follow, with matches where the buffers and blocks of a search tend to end.
 *
 * <pre>{@code
 * CrossCheck.of((pattern, text, length) -> MySearch.findAll(pattern, text, length)).run();
 * }</pre>
 *
 * <p>The same settings give the same cases. A check needs no test framework, and is not thread-safe.
 */
public final class CrossCheck {
    /**
     * Describes a wrong answer, and the offset at which it first goes wrong. For an exception, that is the text's end.
     */
    private record Failure(
            String what, long offset, @Nullable Exception cause) {}

    private final BitSearch search;
    private long seed = 1;
    private int cases = 2000;
    private int shortest = 1;
    private int longest = 600;
    private boolean wholeBytes;
    private int longTextBytes = 8 << 20;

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
     * Sets how many short cases to try. Every second one has a pattern whose length is a limit, or is at or beside a
     * power of two. The {@linkplain #longTextBytes long texts} are tried in addition.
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
     * @param wholeBytes whether every text is a whole number of bytes; false by default
     * @return this check
     */
    public CrossCheck wholeBytes(boolean wholeBytes) {
        this.wholeBytes = wholeBytes;
        return this;
    }

    /**
     * Sets the size of the long texts. One text goes a little past this size, and some dozens are shorter. Choose at
     * least twice the largest buffer or block of the search. The time that they take grows in proportion.
     *
     * @param bytes up to 64 MiB, or 0 for no long texts; 8 MiB by default
     * @return this check
     * @throws IllegalArgumentException unless {@code 0 <= bytes <= 2^26}
     * @since 0.2.0
     */
    public CrossCheck longTextBytes(int bytes) {
        if (bytes < 0 || bytes > UserSweeps.MAX_BYTES) {
            throw new IllegalArgumentException("long texts have 0 to " + UserSweeps.MAX_BYTES + " bytes, not " + bytes);
        }
        this.longTextBytes = bytes;
        return this;
    }

    /**
     * Runs the short cases and then the long texts, and shrinks the first that fails.
     *
     * @throws AssertionError on a wrong answer, with the smallest failing case that was found. If the search threw an
     *     exception on that case, it is the cause.
     */
    public void run() {
        Random random = new Random(seed);
        int[] edges = edgeLengths();
        for (int i = 0; i < cases; i++) {
            int edge = edges[i / 2 % edges.length];
            Shape shape = i % 2 == 0
                    ? Shape.plain(random, edge, edge, wholeBytes)
                    : Shape.plain(random, shortest, longest, wholeBytes);
            check(shape.generate(random.nextLong()), "case " + (i + 1));
        }
        AtomicInteger texts = new AtomicInteger();
        Subject subject = trial -> check(trial, "long text " + texts.incrementAndGet());
        new UserSweeps(subject, random, shortest, longest, wholeBytes).run(longTextBytes);
    }

    /**
     * Returns the pattern lengths at which a search tends to change its method: the limits, and those around each power
     * of two.
     */
    private int[] edgeLengths() {
        IntStream aroundPowers = IntStream.iterate(1, power -> power - 1 <= longest, power -> 2 * power)
                .flatMap(power -> IntStream.of(power - 1, power, power + 1));
        return IntStream.concat(IntStream.of(shortest, longest), aroundPowers)
                .filter(length -> length >= shortest && length <= longest)
                .distinct()
                .toArray();
    }

    private void check(Case tried, String name) {
        Optional<Failure> first = failure(tried);
        if (first.isEmpty()) {
            return;
        }
        Case smallest = Shrinker.shrink(
                tried, smaller -> isAllowed(smaller) && failure(smaller).isPresent());
        Optional<Failure> again = failure(smallest);
        throw again.isPresent() ? error(name, smallest, again.get()) : error(name + ", only once", tried, first.get());
    }

    private void check(Trial tried, String name) {
        Optional<Failure> first = failure(tried);
        if (first.isEmpty()) {
            return;
        }
        // The shrinker would take minutes over so many bits, and the first wrong offset says which of them matter.
        for (boolean cut : new boolean[] {true, false}) {
            Trial plainer = tried.only(first.get().offset(), cut);
            Optional<Failure> again = failure(plainer);
            if (again.isPresent()) {
                throw error(name, plainer, again.get());
            }
        }
        throw error(name, tried, first.get());
    }

    private AssertionError error(String name, Case tried, Failure failure) {
        String text = String.format(
                "%s%n  padding: %s",
                Case.abbreviate(tried.text()), padding(tried).isEmpty() ? "none" : padding(tried));
        return error(name, tried.patterns().get(0), text, failure);
    }

    private AssertionError error(String name, Trial tried, Failure failure) {
        return error(name, tried.text().query().patterns().get(0), tried.toString(), failure);
    }

    private AssertionError error(String name, String pattern, String text, Failure failure) {
        return new AssertionError(
                String.format(
                        "the search disagrees with the oracle (seed %d, %s)%n  pattern: %s%n  text:    %s%n  %s",
                        seed, name, pattern, text, failure.what()),
                failure.cause());
    }

    private boolean isAllowed(Case tried) {
        return tried.patterns().get(0).length() >= shortest
                && (!wholeBytes || tried.text().length() % 8 == 0);
    }

    private static String padding(Case tried) {
        return (tried.after() + "0000000").substring(0, -tried.text().length() & 7);
    }

    private Optional<Failure> failure(Case tried) {
        String pattern = tried.patterns().get(0);
        byte[] text = Storage.pack(tried.text() + padding(tried), BitOrder.MSB_FIRST);
        int length = tried.text().length();
        return failure(pattern, text, length, Oracle.find(pattern, text, length));
    }

    private Optional<Failure> failure(Trial tried) {
        long[] offsets = tried.expected().stream().mapToLong(Match::offset).toArray();
        return failure(tried.text().query().patterns().get(0), tried.bytes(), tried.to(), offsets);
    }

    private Optional<Failure> failure(String pattern, byte[] text, long length, long[] expected) {
        long[] found;
        try {
            found = Objects.requireNonNull(search.find(pattern, text, length), "the search returned null");
        } catch (Exception e) {
            return Optional.of(new Failure("it threw " + e, length, e));
        }
        int same = Arrays.mismatch(expected, found);
        return Difference.between("offsets", expected, found)
                .map(what -> new Failure(what, Math.min(offset(expected, same), offset(found, same)), null));
    }

    private static long offset(long[] offsets, int index) {
        return index < offsets.length ? offsets[index] : Long.MAX_VALUE;
    }
}
