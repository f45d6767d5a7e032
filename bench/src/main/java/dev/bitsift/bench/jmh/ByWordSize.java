package dev.bitsift.bench.jmh;

import dev.bitsift.bench.harness.Job;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.harness.Skipped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Param;

/** Declares the parameters that the paper's algorithms share with the user's own. */
public abstract class ByWordSize extends Rounds {
    /** The bits of text that the algorithm takes at a time. */
    @Param({"8", "16", "32", "64"})
    public int k = 8;

    /** The bits of a pattern. */
    @Param("500")
    public int m = 500;

    /** The percentage of zeros in a random text. */
    @Param("50")
    public int zeros = 50;

    /** A file to search in place of the random text. */
    @Param("")
    public String file = "";

    /** A round has few patterns, each on a long piece, since the tables of many would push one another out of the cache. */
    final List<Job> jobs() throws IOException {
        if (file.isEmpty()) {
            return Search.of(m).in(zeros, Search.PIECE_BYTES).jobs();
        }
        if (zeros != 50) {
            throw new Skipped("a file has its own share of zeros: leave that parameter at 50");
        }
        return Search.of(m).in(Search.textOf(Path.of(file)), 0).jobs();
    }
}
