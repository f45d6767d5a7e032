package dev.bitsift.bench.jmh;

import dev.bitsift.bench.harness.OwnClass;
import dev.bitsift.verify.BitSearch;
import java.io.IOException;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times the user's algorithm on the jobs that {@link WordSizes} gets. It is cross-checked before it is timed. */
public class OwnSearch extends ByWordSize {
    @Param("FirstWord")
    public String type = "FirstWord";

    @Setup
    public void setUp() throws IOException {
        BitSearch search = OwnClass.named(type).checked(k, m);
        prepare(jobs(), set -> piece -> count(search, set.get(0), piece));
    }

    private static long count(BitSearch search, String pattern, byte[] piece) {
        try {
            return search.find(pattern, piece, 8L * piece.length).length;
        } catch (Exception e) {
            throw new IllegalStateException("the search threw " + e, e);
        }
    }
}
