package dev.bitsift.verify.sweep;

import dev.bitsift.BitFinder;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Variant;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Runs the differential check on long texts, for as long as the caller likes. A <i>case</i> is one finder, swept on
 * each background. A <i>round</i> has a case of every {@link Kind} for each default variant, and one case for each of
 * the paper's variants. A seed gives a fixed series of cases.
 */
public final class LongCheck implements Closeable {
    /** Each memory holds a little over 8 MiB. */
    private static final int TEXT_BITS = (1 << 26) + (1 << 18);

    /** A match is planted at one of this many of the likeliest distances from a cut. */
    private static final int LIKELY_DISTANCES = 16;

    // This is the effort for each power of two. It is enough for four trials at 32 KiB, or two at 128 KiB.
    private static final long EFFORT = 1 << 20;

    private static final int FEW_MEMBERS = 4;

    private record Choice(Variant variant, List<Kind> kinds) {}

    private final List<Choice> round = new ArrayList<>();
    private final List<Memory> memories;
    private final FileChannel file;
    private final Random random;
    private long cases;
    private long starts;
    private long matches;

    public LongCheck(List<Variant> variants, long seed) throws IOException {
        List<Kind> kinds = List.of(Kind.values());
        // Kinds and variants both change from case to case, so that a short run sees some of each.
        for (int pass = 0; pass < kinds.size(); pass++) {
            for (int i = 0; i < variants.size(); i++) {
                Variant variant = variants.get(i);
                if (variant.k() == 0) {
                    round.add(new Choice(variant, List.of(kinds.get((pass + 7 * i) % kinds.size()))));
                } else if (i % kinds.size() == pass) {
                    round.add(new Choice(variant, Kind.ofOneExactPattern()));
                }
            }
        }
        this.random = new Random(seed);
        this.memories = Memory.all(TEXT_BITS / 8);
        this.file = Storage.temporaryFile();
    }

    /** Gets the default algorithm's vector kernels compiled, for every kind of finder. */
    public static void warmUp() {
        for (Kind kind : Kind.values()) {
            Variant.compileVectorCode(kind.example().finder(Variant.of(Engine.AUTO)));
        }
    }

    /** Tries one more case. Returns a report if an answer is wrong. */
    public Optional<String> next() {
        Choice choice = round.get((int) (cases++ % round.size()));
        Kind kind = pick(choice.kinds());
        Query query = kind.draw(random);
        BitFinder finder = query.finder(choice.variant());
        for (Background background : Background.values()) {
            PlantedText text = new PlantedText(query, background.tile(query, random), pick(memories));
            Sweep sweep = new Sweep(text, new FinderSubject(finder, file, random), random);
            try {
                run(sweep, background, kind, query, effort(choice.variant(), query));
            } catch (FinderSubject.Disagreement wrong) {
                return Optional.of(String.format(
                        "%s disagrees with the oracle on a long text%n  finder:   %s%n  patterns: %s%n  between:  %s%n%s",
                        choice.variant(), finder.describe(), query, background, wrong.getMessage()));
            }
            starts += choice.variant().k() == 0 ? sweep.starts() : 0;
            matches += sweep.matches();
        }
        return Optional.empty();
    }

    private void run(Sweep sweep, Background background, Kind kind, Query query, long effort) {
        boolean quiet = background == Background.ZEROS || background == Background.RANDOM;
        sweep.aroundPowersOfTwo(quiet ? effort : effort / 4);
        if (background == Background.NEAR_MISSES) {
            sweep.atEveryByte(32 * effort);
        }
        int cut = sweep.farthestCut(effort);
        if (random.nextBoolean()) {
            sweep.oneMatchAtEachCut(cut, random.nextInt(LIKELY_DISTANCES), Cuts.past(cut, query.longest(), random));
        } else {
            sweep.endingInAMatch(cut + pick(List.of(-8, -1, 0, 1, 8)));
        }
        // A run tries all the offsets at a cut at once, so it gets the longest texts and the most matches.
        boolean longest = kind.isRun() && (background == Background.ZEROS || background == Background.MATCHES);
        int lastCut = longest ? sweep.farthestCut(TEXT_BITS) : cut;
        int from = random.nextBoolean() ? 0 : random.nextInt(16);
        sweep.rowsAcrossCuts(lastCut, from, Cuts.past(lastCut, query.longest(), random));
    }

    /**
     * Returns the effort to spend, which is less for the slower searches. The paper's scalar loops are slowest by far,
     * and make no cuts of their own.
     */
    private static long effort(Variant variant, Query query) {
        if (variant.k() != 0) {
            return variant.engine() == Engine.SCALAR ? EFFORT / 32 : EFFORT / 4;
        }
        return query.rules().maxErrors() > 0 || query.members() > FEW_MEMBERS ? EFFORT / 4 : EFFORT;
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    public int casesInARound() {
        return round.size();
    }

    public long cases() {
        return cases;
    }

    /**
     * Returns how many bit positions the default algorithm searched. A range counts once, however many methods searched
     * it.
     */
    public long starts() {
        return starts;
    }

    public long matches() {
        return matches;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
