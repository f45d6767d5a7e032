package dev.bitsift.bench.jmh;

import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Job;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.jmh.DefaultSearch.Call;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times periodic texts, on which the paper's algorithms are quadratic. A branch predictor learns them at any length. */
public class WorstCase extends Rounds {
    /** No period is a repetition of a shorter one. Only P2 gives a text that also holds its own complement. */
    public enum Period {
        P1("0"),
        P2("01"),
        P3("001"),
        P7("0010111"),
        P25("0001101100111010110100101");

        private final String bits;

        Period(String bits) {
            this.bits = bits;
        }

        public int length() {
            return bits.length();
        }

        private int bit(int at) {
            return bits.charAt(at % length()) & 1;
        }
    }

    /** Where the pattern's one wrong bit is. With none, it matches in every period. */
    public enum Flaw {
        NONE,
        FIRST,
        MIDDLE,
        LAST
    }

    @Param({"P1", "P2", "P25"})
    public Period period = Period.P1;

    @Param({"NONE", "MIDDLE"})
    public Flaw flaw = Flaw.NONE;

    @Param({"64", "32768"})
    public int m = 64;

    @Param("false")
    public boolean inverted;

    @Param("AUTO")
    public Engine engine = Engine.AUTO;

    @Param("COUNT")
    public Call call = Call.COUNT;

    @Setup
    public void setUp() {
        if (m < 2 * period.length() + 2) {
            throw new IllegalArgumentException(
                    "the pattern must be longer than two periods, so that its count is known");
        }
        byte[] text = new byte[Search.PIECE_BYTES];
        for (int bit = 0; bit < 8 * text.length; bit++) {
            text[bit / 8] |= (byte) (period.bit(bit) << (7 - bit % 8));
        }
        int step = inverted && period == Period.P2 ? 1 : period.length();
        long matches = flaw == Flaw.NONE ? (8L * text.length - m) / step + 1 : 0;
        prepare(
                List.of(new Job(text, List.of(pattern()), matches)),
                BitText::wrap,
                set -> call.on(finders.of(Finders.builder(set).alsoInverted(inverted), engine)));
    }

    private String pattern() {
        int wrong =
                switch (flaw) {
                    case NONE -> -1;
                    case FIRST -> 0;
                    case MIDDLE -> m / 2;
                    case LAST -> m - 1;
                };
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < m; i++) {
            pattern.append(period.bit(i) ^ (i == wrong ? 1 : 0));
        }
        return pattern.toString();
    }
}
