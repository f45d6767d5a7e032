package dev.bitsift.bench.jmh;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Modulation;
import dev.bitsift.bench.harness.Patterns;
import dev.bitsift.bench.harness.Search;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times a search for the CCSDS sync word under a line code or QPSK, in random bits that hold each of its forms. */
public class CodedSearch extends Rounds {
    @Param({"MANCHESTER", "NRZI", "QPSK"})
    public Modulation modulation = Modulation.MANCHESTER;

    /** If true, the finder gets the encoded patterns, and not the sync word and an option. */
    @Param({"false", "true"})
    public boolean typed;

    @Param("0")
    public int errors;

    @Param("AUTO")
    public Engine engine = Engine.AUTO;

    @Setup
    public void setUp() throws IOException {
        List<String> encoded = modulation.typed(Downlink.SYNC_BITS);
        BitFinder.Builder builder = typed
                ? Finders.builder(encoded).alsoInverted(modulation.findsComplements())
                : modulation.option(Downlink.finder());
        List<String> forms = new ArrayList<>(encoded);
        if (modulation.findsComplements()) {
            encoded.forEach(form -> forms.add(Modulation.complement(form)));
        }
        Search search = new Search(new Patterns("0b" + String.join("+0b", forms)), errors, false, "50", 0, 1);
        prepare(
                search.jobs(),
                BitText::wrap,
                set -> DefaultSearch.Call.FOR_EACH.on(finders.of(builder.maxErrors(errors), engine)));
    }
}
