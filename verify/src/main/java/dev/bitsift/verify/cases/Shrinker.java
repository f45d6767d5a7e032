package dev.bitsift.verify.cases;

import dev.bitsift.BitOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Makes a failing case smaller and plainer, one change at a time, for as long as it keeps failing. */
public final class Shrinker {
    // The work is bounded by the bits tried and not by time, so that a seed always gives the same result.
    private static final long BUDGET_BITS = 300_000_000;

    private final Predicate<Case> fails;
    private Case smallest;
    private long spent;

    private Shrinker(Case failing, Predicate<Case> fails) {
        this.smallest = failing;
        this.fails = fails;
    }

    public static Case shrink(Case failing, Predicate<Case> fails) {
        Shrinker shrinker = new Shrinker(failing, fails);
        Case before;
        do {
            before = shrinker.smallest;
            shrinker.simplifyOptions();
            shrinker.shrinkPatterns();
            shrinker.shrinkText();
        } while (!shrinker.smallest.equals(before));
        return shrinker.smallest;
    }

    private boolean attempt(Case smaller) {
        if (spent > BUDGET_BITS || smaller.equals(smallest)) {
            return false;
        }
        spent += smaller.text().length() + 1000;
        boolean failing = fails.test(smaller);
        smallest = failing ? smaller : smallest;
        return failing;
    }

    private void simplifyOptions() {
        attempt(smallest.withMemory(Storage.ARRAY, smallest.order()));
        attempt(smallest.withMemory(smallest.storage(), BitOrder.MSB_FIRST));
        attempt(smallest.withRange(0, smallest.to()));
        attempt(smallest.withRange(smallest.from(), smallest.text().length()));
        attempt(smallest.withSurroundings("", smallest.after()));
        attempt(smallest.withSurroundings(
                smallest.before().substring(smallest.before().length() & ~7), smallest.after()));
        attempt(smallest.withSurroundings(
                smallest.before(),
                smallest.after().substring(0, smallest.after().length() / 2)));
        for (int i = 0; i < smallest.rules().simpler().size(); i++) {
            attempt(smallest.withRules(smallest.rules().simpler().get(i)));
        }
    }

    private void shrinkPatterns() {
        for (int i = smallest.patterns().size() - 1; i >= 0; i--) {
            List<String> others = new ArrayList<>(smallest.patterns());
            others.remove(i);
            if (others.isEmpty() || !attempt(smallest.withPatterns(others))) {
                shrinkPattern(i);
            }
        }
    }

    private void shrinkPattern(int index) {
        for (int cut = smallest.patterns().get(index).length() - 1; cut > 0; cut /= 2) {
            String pattern = smallest.patterns().get(index);
            if (cut < pattern.length() && !attemptPattern(index, pattern.substring(cut))) {
                attemptPattern(index, pattern.substring(0, pattern.length() - cut));
            }
        }
    }

    private boolean attemptPattern(int index, String pattern) {
        List<String> patterns = new ArrayList<>(smallest.patterns());
        patterns.set(index, pattern);
        // Half a QPSK symbol is refused, which would pass for the failure that is being shrunk.
        return smallest.rules().wholeSymbols(pattern.length()) == pattern.length()
                && attempt(smallest.withPatterns(patterns));
    }

    private void shrinkText() {
        for (int size = Integer.highestOneBit(smallest.text().length()); size > 0; size /= 2) {
            // Work backward from the end, where removing bits moves no others. A text that stays long is tried only
            // near its ends.
            for (int end = smallest.text().length(); end >= size && spent <= BUDGET_BITS; end -= size) {
                int start = end - size;
                boolean nearEdge = Math.min(start, smallest.text().length() - end) < 16 * size;
                if (nearEdge && !attempt(smallest.replacing(start, end, ""))) {
                    attempt(smallest.replacing(start, end, "0".repeat(size)));
                }
            }
        }
    }
}
