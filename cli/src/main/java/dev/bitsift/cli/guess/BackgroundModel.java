package dev.bitsift.cli.guess;

import dev.bitsift.BitText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Estimates how likely a pattern is to match at one place of a text by chance.
 *
 * <p>The answer is the highest that any of several Markov models of the text gives. A model predicts each bit from the
 * few before it, its <i>context</i>, and perhaps from its <i>phase</i> in a byte or word. A model of high order would
 * learn a real sync and call it chance, so those models are fitted to the text without the matches. But in a sparse
 * text the matches of {@code 0x0001} hold nearly every 1, so the models of low order are fitted to all of it. For a
 * text whose statistics change along the way, one more model is fitted to each short block.
 */
final class BackgroundModel {
    /** A model has one <i>cell</i>, or count, for each phase, context and next bit. */
    private record Model(int contextBits, int phases) {
        int cells() {
            return phases << (contextBits + 1);
        }
    }

    /** The counts of every other model are sums of this model's. */
    private static final Model FULL = new Model(8, 32);

    private static final List<Model> LOW_ORDER = List.of(new Model(0, 1), new Model(1, 1), new Model(2, 1));

    /** A code spreads a data bit over two bits of the text, so a model needs more context to see as far back. */
    private static final List<Model> LOW_ORDER_IF_CODED =
            List.of(new Model(0, 1), new Model(1, 1), new Model(1, 2), new Model(5, 1), new Model(5, 2));

    private static final List<Model> HIGH_ORDER = List.of(
            new Model(4, 1), new Model(8, 1), new Model(1, 8), new Model(4, 8), new Model(8, 8), new Model(4, 32));

    private static final Model LOCAL = new Model(1, 1);

    private static final int MIN_BITS_PER_CELL = 8;
    private static final int BLOCK_BITS = 256;

    /** How many ones a block has, and how often its bit changes. That is enough to fit {@link #LOCAL}. */
    private record Block(int ones, int changes) {
        double[] cells() {
            double each = changes / 2.0;
            // No count may be zero, or a context would have no successor.
            return DoubleStream.of(BLOCK_BITS - ones - each, each, each, ones - each)
                    .map(count -> Math.max(count, 1e-9))
                    .toArray();
        }
    }

    // These limits bound the work. A pattern's start is at least as likely as all of it, and a long gap of wildcards
    // can be shortened because a model forgets its context within one.
    private static final int MAX_PATTERN_BITS = 256;
    private static final int MAX_GAP = 2 * FULL.phases;

    private final BitText text;

    /** How often the text has each cell of {@link #FULL}. The index is the phase, the context and the next bit. */
    private final int[] counts = new int[FULL.cells()];

    private final Map<Model, double[]> fittedToAll = new HashMap<>();

    /** The share of the text that lies in each kind of block. */
    private final Map<Block, Double> blocks = new HashMap<>();

    BackgroundModel(BitText text) {
        this.text = text;
        tallyAll();
        for (long at = 0; at + BLOCK_BITS <= text.length(); at += BLOCK_BITS) {
            blocks.merge(block(at), (double) BLOCK_BITS / text.length(), Double::sum);
        }
    }

    /** Counts pairs of bytes first, each of which holds eight cells. That is several times as quick as bit by bit. */
    private void tallyAll() {
        byte[] bytes = text.toByteArray();
        int whole = (int) text.length() / Byte.SIZE;
        int[][] pairs = new int[FULL.phases / Byte.SIZE][1 << Short.SIZE];
        for (int i = 0, pair = 0; i < whole; i++) {
            pair = ((pair << Byte.SIZE) | (bytes[i] & 0xFF)) & 0xFFFF;
            pairs[i % pairs.length][pair]++;
        }
        for (int phase = 0; phase < FULL.phases; phase++) {
            for (int pair = 0; pair < 1 << Short.SIZE; pair++) {
                counts[cell(phase, pair >>> (7 - phase % Byte.SIZE))] += pairs[phase / Byte.SIZE][pair];
            }
        }
        tally(counts, Byte.SIZE * whole, (int) text.length(), 1);
    }

    /** Returns the cell of the bit at this offset. {@code recent} holds that bit lowest, and its context above it. */
    private static int cell(int offset, int recent) {
        int width = 2 << FULL.contextBits;
        return (offset & (FULL.phases - 1)) * width + (recent & (width - 1));
    }

    private Block block(long start) {
        int ones = 0;
        int changes = 0;
        // The block is read as a ring, so that it changes from 0 to 1 as often as from 1 to 0.
        long previous = text.bits(start + BLOCK_BITS - 1, 1);
        for (long at = start; at < start + BLOCK_BITS; at += Long.SIZE) {
            long word = text.bits(at, Long.SIZE);
            ones += Long.bitCount(word);
            changes += Long.bitCount(word ^ ((previous << 63) | (word >>> 1)));
            previous = word;
        }
        return new Block(ones, changes);
    }

    private void tally(int[] table, int from, int to, int step) {
        int known = Math.min(from, FULL.contextBits);
        long recent = known == 0 ? 0 : text.bits(from - known, known);
        for (int at = from; at < to; at += Integer.SIZE) {
            int count = Math.min(Integer.SIZE, to - at);
            recent = (recent << count) | text.bits(at, count);
            for (int i = 0; i < count; i++) {
                table[cell(at + i, (int) (recent >>> (count - 1 - i)))] += step;
            }
        }
    }

    /** Returns a lower bound on {@link #probability(Coding, String, int, int[], int)}, which is much quicker. */
    double lowerBound(Coding coding, String pattern, int maxErrors) {
        return highest(
                coding == Coding.PLAIN ? LOW_ORDER : LOW_ORDER_IF_CODED,
                model -> fittedToAll.computeIfAbsent(model, key -> fit(key, counts)),
                pattern,
                maxErrors);
    }

    /**
     * Returns the probability of a match. The pattern is zeros, ones and wildcards, and {@code matches} are the
     * offsets of its matches, each of which takes {@code span} bits.
     */
    double probability(Coding coding, String pattern, int maxErrors, int[] matches, int span) {
        int[] elsewhere = counts.clone();
        int done = 0;
        for (int match : matches) {
            tally(elsewhere, Math.max(done, match), match + span, -1);
            done = match + span;
        }
        long bits = Arrays.stream(elsewhere).asLongStream().sum();
        List<Model> fitting = HIGH_ORDER.stream()
                .filter(model -> bits >= (long) MIN_BITS_PER_CELL * model.cells())
                .toList();
        String shortened = shorten(pattern);
        double local = blocks.entrySet().stream()
                .mapToDouble(kind ->
                        kind.getValue() * probability(LOCAL, kind.getKey().cells(), shortened, maxErrors))
                .sum();
        return Math.max(
                Math.max(lowerBound(coding, pattern, maxErrors), local),
                highest(fitting, model -> fit(model, elsewhere), pattern, maxErrors));
    }

    private static double highest(List<Model> models, Function<Model, double[]> cells, String pattern, int maxErrors) {
        String shortened = shorten(pattern);
        return models.stream()
                .mapToDouble(model -> probability(model, cells.apply(model), shortened, maxErrors))
                .max()
                .orElse(0);
    }

    /** Returns as much of the pattern as the models take. */
    static String shorten(String pattern) {
        StringBuilder kept = new StringBuilder();
        int gap = 0;
        for (int i = 0; i < pattern.length() && kept.length() < MAX_PATTERN_BITS; i++) {
            kept.append(pattern.charAt(i));
            gap = pattern.charAt(i) == '?' ? gap + 1 : 0;
            if (gap == MAX_GAP) {
                gap -= FULL.phases;
                kept.setLength(kept.length() - FULL.phases);
            }
        }
        return kept.toString();
    }

    /** Returns the counts of a model's cells. Each begins at a half, so that nothing is impossible for being unseen. */
    private static double[] fit(Model model, int[] counts) {
        double[] cells = new double[model.cells()];
        Arrays.fill(cells, 0.5);
        int width = 2 << model.contextBits;
        for (int cell = 0; cell < counts.length; cell++) {
            int phase = cell >> (FULL.contextBits + 1);
            cells[phase % model.phases * width + cell % width] += counts[cell];
        }
        return cells;
    }

    /**
     * Runs the forward algorithm over the pattern, with a state for each phase, context and number of errors so far.
     */
    private static double probability(Model model, double[] cells, String pattern, int maxErrors) {
        int contexts = 1 << model.contextBits;
        int budgets = maxErrors + 1;
        double total = Arrays.stream(cells).sum();
        double[] now = new double[model.phases * contexts * budgets];
        for (int state = 0; state < model.phases * contexts; state++) {
            now[state * budgets] = (cells[2 * state] + cells[2 * state + 1]) / total;
        }
        for (int i = 0; i < pattern.length(); i++) {
            char wanted = pattern.charAt(i);
            double[] next = new double[now.length];
            for (int cell = 0; cell < cells.length; cell++) {
                int state = cell / 2;
                int successor = (state / contexts + 1) % model.phases * contexts + cell % contexts;
                int wrong = wanted == '?' || wanted == '0' + cell % 2 ? 0 : 1;
                double share = cells[cell] / (cells[cell] + cells[cell ^ 1]);
                for (int errors = 0; errors + wrong < budgets; errors++) {
                    next[successor * budgets + errors + wrong] += share * now[state * budgets + errors];
                }
            }
            now = next;
        }
        return Math.max(Arrays.stream(now).sum(), Double.MIN_NORMAL);
    }
}
