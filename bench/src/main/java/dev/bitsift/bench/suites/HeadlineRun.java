package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Fork;
import dev.bitsift.bench.harness.Race;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.ShiftRegister;
import java.util.List;

/** Run by {@link HeadlineSuite} in a new JVM. Reports the JDK's version, and for each search its GB/s and whether it ran SIMD. */
public final class HeadlineRun {
    static final int BITS = 32;
    static final int ERRORS = 4;

    private final Workload workload = Workload.random(50, Workload.DEFAULT_BYTES, 1);
    private final int errors;
    private final List<String> patterns = workload.enoughPatterns(BITS, 1);

    HeadlineRun(int errors) {
        this.errors = errors;
    }

    public static void main(String[] args) {
        double[] exact = new HeadlineRun(0).speedAndSimd();
        double[] withErrors = new HeadlineRun(ERRORS).speedAndSimd();
        Fork.report(Runtime.version().feature(), exact[0], exact[1], withErrors[0], withErrors[1]);
    }

    Race race() {
        return new Race(workload, patterns, this::shiftRegister);
    }

    long shiftRegister(String pattern) {
        ShiftRegister register = new ShiftRegister(pattern);
        return errors == 0 ? register.count(workload.bytes()) : register.count(workload.bytes(), errors);
    }

    private double[] speedAndSimd() {
        Race race = race();
        Race.Entrant ours = race.enter("bitsift", pattern -> Finders.visiting(finder(pattern), workload.text()));
        // Twice, so that the JIT has seen this text.
        race.run();
        race.run();
        boolean simd = patterns.stream().allMatch(pattern -> finder(pattern).engine() == Engine.SIMD);
        return new double[] {ours.gigabytesPerSecond(), simd ? 1 : 0};
    }

    private BitFinder finder(String pattern) {
        return Finders.warm(Finders.builder(pattern, Engine.AUTO).maxErrors(errors));
    }
}
