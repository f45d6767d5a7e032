package dev.bitsift.bench.jmh;

import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Job;
import dev.bitsift.bench.harness.Patterns;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.peers.ShiftRegister;
import java.io.IOException;
import java.util.List;
import java.util.function.ToLongFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Times searches whose prefilter the text keeps passing, as fill, preambles and near misses do. Such a search can be
 * very slow, so an invocation takes only 250 kB. An operation is a byte, so ops/ns is GB/s.
 */
public class Fill extends Jobs {
    /** How the patterns are searched for. */
    public enum Way {
        AUTO,
        SCALAR,
        /** One finder on the engine AUTO for each pattern of a set. */
        FINDER_EACH,
        /** One pass of a shift register for each pattern of a set. */
        SHIFT_REGISTER
    }

    @Param
    public Way way = Way.AUTO;

    @Param("0xAAAAAAAA2D01..08")
    public String patterns = "0xAAAAAAAA2D01..08";

    @Param("0")
    public int errors;

    @Param("false")
    public boolean inverted;

    @Param("0xAA")
    public String text = "0xAA";

    @Setup
    public void setUp() throws IOException {
        List<Job> jobs = new Search(new Patterns(patterns), errors, inverted, text, 0, 1).jobs(Search.CACHED_BYTES);
        switch (way) {
            case AUTO, SCALAR -> prepare(jobs, BitText::wrap, set -> search(set, Engine.valueOf(way.name())));
            case FINDER_EACH -> prepare(jobs, BitText::wrap, this::searchForEach);
            case SHIFT_REGISTER -> prepare(jobs, set -> ShiftRegister.passes(set, errors, inverted));
        }
    }

    @Benchmark
    @OperationsPerInvocation(Search.CACHED_BYTES)
    public long search() {
        return runNext(Search.CACHED_BYTES);
    }

    private ToLongFunction<BitText> search(List<String> set, Engine engine) {
        return DefaultSearch.Call.FOR_EACH.on(
                finders.of(Finders.builder(set).maxErrors(errors).alsoInverted(inverted), engine));
    }

    private ToLongFunction<BitText> searchForEach(List<String> set) {
        List<ToLongFunction<BitText>> searches = set.stream()
                .map(pattern -> search(List.of(pattern), Engine.AUTO))
                .toList();
        return piece ->
                searches.stream().mapToLong(search -> search.applyAsLong(piece)).sum();
    }
}
