package dev.bitsift.cli.guess;

import dev.bitsift.cli.input.Decoding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tries every reading, and ranks those that chance does not explain. */
final class Readings {
    /** A surprise of at least this share of the best is as good, and the plainer reading then comes first. */
    private static final double TIE = 0.85;

    /** A reading that accounts for this share of the input leaves no other part to be read. */
    private static final double NEARLY_ALL = 0.99;

    private static final List<Coding> PLAIN = List.of(Coding.PLAIN);
    private static final List<Coding> CODED = List.of(Coding.MANCHESTER, Coding.QPSK, Coding.NRZI, Coding.NRZM);

    private final List<Decoding> decodings;
    private final List<PatternVariant> variants;
    private final int maxErrors;
    private final Map<Decoding, BackgroundModel> backgrounds = new HashMap<>();
    private int trials;
    private boolean abandoned;

    /** Both lists begin with the plainest, which wins a tie. */
    Readings(List<Decoding> decodings, List<PatternVariant> variants, int maxErrors) {
        this.decodings = decodings;
        this.variants = variants;
        this.maxErrors = maxErrors;
    }

    /** Returns whether a plain reading was left out because it would have taken too long. */
    boolean isAnyAbandoned() {
        return abandoned;
    }

    /** Returns the readings. Where there is a plain one, a coded one is listed only if it does better. */
    List<Reading> bestFirst() {
        Round round = run(PLAIN);
        abandoned = round.isAnyAbandoned();
        List<Reading> plain = ranked(round.readings());
        if (plain.isEmpty()) {
            return ranked(run(CODED).readings());
        }
        Reading best = plain.get(0);
        List<Coding> promising =
                CODED.stream().filter(coding -> mayImprove(coding, best)).toList();
        List<Reading> better = run(promising).readings().stream()
                .filter(coded -> improves(coded, best))
                .toList();
        return Stream.concat(ranked(better).stream(), plain.stream()).toList();
    }

    /**
     * Returns whether a coded reading accounts for the same part of the input as the plain one, and either matches more
     * closely or accounts for another part too, as when a QPSK receiver locks again in another rotation. Surprise
     * cannot decide this, because a constant field that spells the pattern in some code is as surprising as the sync.
     */
    private static boolean improves(Reading coded, Reading plain) {
        return coded.accountsFor(plain) && (isCloser(coded.evidence().agreement(), plain) || !plain.accountsFor(coded));
    }

    /** Returns whether the plain reading leaves room for that. Where it does not, most of the searching is saved. */
    private static boolean mayImprove(Coding coding, Reading plain) {
        int fixedBits = Sought.fixedBits(plain.variant().bits(false));
        return isCloser(coding.captureBits(fixedBits), plain) || plain.share() < NEARLY_ALL;
    }

    private static boolean isCloser(int agreement, Reading plain) {
        return TIE * agreement > plain.evidence().agreement();
    }

    private Round run(List<Coding> codings) {
        // The more trials there have been, the more surprise each needs. The plain round comes first, so the
        // coded readings do not raise its threshold.
        for (Coding coding : codings) {
            for (PatternVariant variant : suiting(coding)) {
                trials += decodings.size()
                        * polarities(coding, variant).size()
                        * coding.orientations().size();
            }
        }
        Round round = new Round(trials);
        for (Coding coding : codings) {
            for (PatternVariant variant : suiting(coding)) {
                List<Sought> sought = polarities(coding, variant).stream()
                        .map(bits -> new Sought(coding, bits, maxErrors))
                        .toList();
                // The searches run in parallel, and their matches are then weighed in order.
                decodings.parallelStream()
                        .map(decoding -> new Candidate(decoding, variant, sought, background(decoding)))
                        .toList()
                        .forEach(round::add);
            }
        }
        return round;
    }

    private List<PatternVariant> suiting(Coding coding) {
        return variants.stream()
                .filter(variant -> coding.suits(variant.bits(false)))
                .toList();
    }

    private static List<String> polarities(Coding coding, PatternVariant variant) {
        return coding.hasPolarity() ? List.of(variant.bits(false), variant.bits(true)) : List.of(variant.bits(false));
    }

    private Supplier<BackgroundModel> background(Decoding decoding) {
        return () -> backgrounds.computeIfAbsent(decoding, key -> new BackgroundModel(key.bits()));
    }

    private static List<Reading> ranked(List<Reading> found) {
        List<Reading> left = new ArrayList<>(found);
        List<Reading> ranked = new ArrayList<>();
        while (!left.isEmpty()) {
            double best = left.stream()
                    .mapToDouble(reading -> reading.evidence().surprise())
                    .max()
                    .orElseThrow();
            int first = 0;
            while (left.get(first).evidence().surprise() < TIE * best) {
                first++;
            }
            ranked.add(left.remove(first));
        }
        return ranked;
    }
}
