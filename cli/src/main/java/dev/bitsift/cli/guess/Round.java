package dev.bitsift.cli.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Collects the readings that chance does not explain. It takes one candidate after another, so that the matches of
 * those that fail need not stay in memory.
 */
final class Round {
    private final Test byCount;
    private final Test bySpacing;
    private boolean abandoned;

    /** Each trial is weighed as one of so many. */
    Round(int trials) {
        byCount = new Test(trial -> trial.byCount(trials));
        bySpacing = new Test(trial -> trial.bySpacing(trials));
    }

    /** Weighs a candidate, which must be no plainer than those before it. */
    void add(Candidate candidate) {
        abandoned |= candidate.isAbandoned();
        byCount.add(candidate);
        if (byCount.passed.isEmpty()) {
            bySpacing.add(candidate);
        }
    }

    /** Every constant field of a frame comes regularly, so spacing decides only if no count does. */
    List<Reading> readings() {
        return byCount.passed.isEmpty() ? bySpacing.passed : byCount.passed;
    }

    boolean isAnyAbandoned() {
        return abandoned;
    }

    private static final class Test {
        private final Function<Trial, Evidence> weigh;
        private final List<Reading> passed = new ArrayList<>();
        private final List<int[]> seen = new ArrayList<>();

        Test(Function<Trial, Evidence> weigh) {
            this.weigh = weigh;
        }

        void add(Candidate candidate) {
            // One orientation must not hide another, which may match at the same offsets with fewer errors.
            List<int[]> plainer = List.copyOf(seen);
            candidate.reading(trial -> unlessSeen(trial, plainer)).ifPresent(passed::add);
        }

        /** Returns the trial's evidence, or none if a plainer reading has found the same matches. */
        private Evidence unlessSeen(Trial trial, List<int[]> plainer) {
            Evidence evidence = weigh.apply(trial);
            if (evidence.surprise() == 0) {
                return evidence;
            }
            int[] offsets = trial.offsets();
            if (plainer.stream().anyMatch(earlier -> Arrays.equals(earlier, offsets))) {
                return Evidence.NONE;
            }
            seen.add(offsets);
            return evidence;
        }
    }
}
