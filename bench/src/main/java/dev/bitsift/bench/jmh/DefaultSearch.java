package dev.bitsift.bench.jmh;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Job;
import dev.bitsift.bench.harness.Skipped;
import java.io.IOException;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times the default algorithm on long texts. */
public class DefaultSearch extends Searches {
    private static final long CHUNK_BITS = 8 * 64 * 1024;

    /** How the matches are asked for. All but COUNT visit each one, as a peer with a callback must. */
    public enum Call {
        FOR_EACH,
        COUNT,
        FEED,
        INDEX_OF,
        LAST_INDEX_OF;

        ToLongFunction<BitText> on(BitFinder finder) {
            int m = finder.patterns().get(0).length();
            return switch (this) {
                case FOR_EACH -> visiting(finder);
                case COUNT -> finder::count;
                case FEED -> feeding(finder.newStream((offset, pattern, inverted, errors) -> true));
                case INDEX_OF -> text -> forward(finder, text);
                case LAST_INDEX_OF -> text -> backward(finder, text, m);
            };
        }
    }

    @Param("AUTO")
    public Engine engine = Engine.AUTO;

    @Param("FOR_EACH")
    public Call call = Call.FOR_EACH;

    @Param("ARRAY")
    public Memory memory = Memory.ARRAY;

    @Param("MSB_FIRST")
    public BitOrder order = BitOrder.MSB_FIRST;

    @Setup
    public void setUp() throws IOException {
        List<Job> jobs = asked().jobs();
        boolean byOffset = call == Call.INDEX_OF || call == Call.LAST_INDEX_OF;
        if (byOffset && (inverted || jobs.get(0).patterns().size() > 1)) {
            throw new Skipped(call + " cannot count the matches of a set, which may share an offset");
        }
        prepare(
                jobs,
                piece -> memory.text(piece, order),
                set -> call.on(finders.of(Finders.builder(set).maxErrors(errors).alsoInverted(inverted), engine)));
    }

    private static ToLongFunction<BitText> visiting(BitFinder finder) {
        long[] count = {0};
        LongConsumer sink = offset -> count[0]++;
        return text -> {
            count[0] = 0;
            finder.forEach(text, sink);
            return count[0];
        };
    }

    private static ToLongFunction<BitText> feeding(BitStream stream) {
        return text -> {
            stream.reset();
            for (long at = 0; at < text.length(); at += CHUNK_BITS) {
                stream.feed(text, at, Math.min(text.length(), at + CHUNK_BITS));
            }
            stream.finish();
            return stream.count();
        };
    }

    private static long forward(BitFinder finder, BitText text) {
        long count = 0;
        for (long at = finder.indexOf(text); at >= 0; at = finder.indexOf(text, at + 1, text.length())) {
            count++;
        }
        return count;
    }

    private static long backward(BitFinder finder, BitText text, int m) {
        long count = 0;
        for (long at = finder.lastIndexOf(text); at >= 0; at = finder.lastIndexOf(text, 0, at + m - 1)) {
            count++;
        }
        return count;
    }
}
