package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.ShiftRegister;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Periodic texts, on which the paper's algorithms are quadratic. A branch predictor learns them at any length. */
@Command(
        name = "worst-case",
        description = "Periodic text, with patterns that match everywhere or miss by a bit (30 s).")
public final class WorstCaseSuite implements Callable<Integer> {
    private static final int SHORT = 64;
    private static final int LONG = 32768;
    private static final int MILLIS = 20;
    private static final List<String> PERIODS = List.of("0", "01", "001", "0010111", "0001101100111010110100101");

    /** Where the one wrong bit is. */
    private enum Flaw {
        NONE,
        FIRST,
        MIDDLE,
        LAST;

        String apply(String pattern) {
            if (this == NONE) {
                return pattern;
            }
            int at = this == FIRST ? 0 : this == MIDDLE ? pattern.length() / 2 : pattern.length() - 1;
            return pattern.substring(0, at) + (pattern.charAt(at) == '0' ? '1' : '0') + pattern.substring(at + 1);
        }
    }

    @Override
    public Integer call() {
        String platform = Finders.platform();
        measure();
        measure().print(platform + "; count in 500 kB; GB/s. Growth is the time for ten times the text, at m = 32768.");
        measureSets();
        measureSets().print("The same pattern in both polarities, which is a set; AUTO; GB/s");
        return 0;
    }

    private Table measureSets() {
        Table table = new Table("period, flaw", "count 64", "32768", "forEach 64", "32768");
        for (String period : PERIODS) {
            byte[] bytes = repeat(period, Workload.DEFAULT_BYTES);
            BitText text = BitText.wrap(bytes);
            for (Flaw flaw : Flaw.values()) {
                List<Object> counts = new ArrayList<>(List.of(name(period, flaw)));
                List<Object> visits = new ArrayList<>();
                for (int m : List.of(SHORT, LONG)) {
                    BitFinder finder = BitFinder.builder(BitPattern.parse(pattern(period, flaw, m)))
                            .alsoInverted(true)
                            .build();
                    finder.warmUp();
                    // Only 0101... holds its own complement, at every start in between.
                    long expected = period.equals("01") && flaw == Flaw.NONE
                            ? text.length() - m + 1
                            : expected(period, flaw, m, bytes);
                    counts.add((double) bytes.length
                            / Stopwatch.best("count", expected, MILLIS, () -> finder.count(text)));
                    visits.add((double) bytes.length
                            / Stopwatch.best("forEach", expected, MILLIS, () -> visit(finder, text)));
                }
                counts.addAll(visits);
                table.addAll(counts);
            }
        }
        return table;
    }

    private static long visit(BitFinder finder, BitText text) {
        long[] seen = {0};
        finder.forEach(text, offset -> seen[0]++);
        return seen[0];
    }

    private static String name(String period, Flaw flaw) {
        return period.length() + ", " + flaw.name().toLowerCase(Locale.ROOT);
    }

    private Table measure() {
        Table table = new Table(
                "period, flaw",
                "shift register",
                "scalar 64",
                "32768",
                "SIMD 64",
                "32768",
                "AUTO 64",
                "32768",
                "growth");
        for (String period : PERIODS) {
            System.err.println("period " + period);
            byte[] bytes = repeat(period, Workload.DEFAULT_BYTES);
            byte[] tenfold = repeat(period, 10 * Workload.DEFAULT_BYTES);
            for (Flaw flaw : Flaw.values()) {
                List<Object> row = new ArrayList<>(List.of(name(period, flaw)));
                ShiftRegister register = new ShiftRegister(pattern(period, flaw, SHORT));
                row.add((double) bytes.length
                        / Stopwatch.best(
                                "shift register",
                                expected(period, flaw, SHORT, bytes),
                                MILLIS,
                                () -> register.count(bytes)));
                double nanos = 0;
                for (Engine engine : List.of(Engine.SCALAR, Engine.SIMD, Engine.AUTO)) {
                    for (int m : List.of(SHORT, LONG)) {
                        nanos = time(period, flaw, m, engine, bytes);
                        row.add(bytes.length / nanos);
                    }
                }
                row.add(time(period, flaw, LONG, Engine.AUTO, tenfold) / nanos);
                table.addAll(row);
            }
        }
        return table;
    }

    private static double time(String period, Flaw flaw, int m, Engine engine, byte[] bytes) {
        BitFinder finder = Finders.warm(pattern(period, flaw, m), engine);
        BitText text = BitText.wrap(bytes);
        return Stopwatch.best(engine.name(), expected(period, flaw, m, bytes), MILLIS, () -> finder.count(text));
    }

    private static String pattern(String period, Flaw flaw, int m) {
        return flaw.apply(period.repeat(m).substring(0, m));
    }

    private static long expected(String period, Flaw flaw, int m, byte[] text) {
        return flaw == Flaw.NONE ? (8L * text.length - m) / period.length() + 1 : 0;
    }

    private static byte[] repeat(String period, int length) {
        byte[] bytes = new byte[length];
        for (int bit = 0; bit < 8 * length; bit++) {
            bytes[bit / 8] |= (byte) ((period.charAt(bit % period.length()) & 1) << (7 - bit % 8));
        }
        return bytes;
    }
}
