package dev.bitsift.bench.jmh;

import dev.bitsift.bench.harness.Patterns;
import dev.bitsift.bench.harness.Search;
import org.openjdk.jmh.annotations.Param;

/** Declares the parameters of a {@link Search}, so that one run of JMH gives bitsift and its peers the same search. */
public abstract class Searches extends Rounds {
    @Param({"16", "32", "8x32"})
    public String patterns = "32";

    @Param("0")
    public int errors;

    @Param("false")
    public boolean inverted;

    @Param("50")
    public String text = "50";

    @Param("0")
    public int bytes;

    @Param("1")
    public long seed = 1;

    final Search asked() {
        return new Search(new Patterns(patterns), errors, inverted, text, bytes, seed);
    }
}
