package dev.bitsift.bench.suites;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.OwnClass;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.harness.Variant;
import dev.bitsift.bench.report.Output;
import dev.bitsift.bench.run.Scores;
import dev.bitsift.bench.tables.WordSizeGrid;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The paper's algorithms across word sizes and engines, beside the default algorithm and the user's own. */
@Command(
        name = "word-sizes",
        description = "Speed by algorithm, word size k, engine, pattern length and share of zeros (5 minutes).",
        footer = {"", WordSizesSuite.WHAT_K_IS})
public final class WordSizesSuite extends Suite {
    static final String WHAT_K_IS =
            "k is the word size: how many bits of the text an algorithm takes at a time. m is the pattern's length in bits.";

    @Option(
            names = "--algorithm",
            split = ",",
            paramLabel = "NAME",
            description = "auto, naive, hash, skip, boyer-moore (default: all).")
    private List<Algorithm> algorithms = List.of(Algorithm.values());

    @Option(
            names = {"-k", "--block-size"},
            split = ",",
            paramLabel = "N",
            description = "Default: 8,16,32,64.")
    private List<Integer> blockSizes = WordSizeGrid.SIZES;

    @Option(names = "--engine", split = ",", paramLabel = "NAME", description = "auto, scalar, simd (default: all).")
    private List<Engine> engines = List.of(Engine.values());

    @Option(names = "-m", split = ",", paramLabel = "BITS", description = "Pattern lengths (default: 20,500).")
    private List<Integer> lengths = List.of(20, 500);

    @Option(names = "--zeros", split = ",", paramLabel = "PERCENT", description = "Shares of zeros (default: 50,90).")
    private List<Integer> zeros = List.of(50, 90);

    @Option(names = "--file", paramLabel = "FILE", description = "Search this file, and not random text.")
    private @Nullable Path file;

    @Option(names = "--plain", description = "Add Hash and Skip as one-purpose loops, to check the library against.")
    private boolean plain;

    @Option(
            names = "--own",
            split = ",",
            paramLabel = "CLASS",
            description = "Add your own BitSearch, such as the example FirstWord. It is cross-checked first.")
    private List<String> own = List.of();

    @Mixin
    private Output output = new Output();

    @Override
    List<Sheet> sheets() throws IOException {
        blockSizes.forEach(Finders.builder("1", Engine.SCALAR)::blockSize);
        WordSizeGrid grid = grid();
        for (Search input : grid.inputs()) {
            input.validate();
        }
        if (Scores.cellsOf(grid::table).isEmpty()) {
            throw new IllegalArgumentException("nothing to run: hash needs a pattern of k bits and skip of 2k, and"
                    + " boyer-moore is offered at k = 8 on the scalar engine");
        }
        return List.of(new Sheet(WHAT_K_IS + "\nGB/s. A dash: the pattern is too short for that k.", grid::table));
    }

    private WordSizeGrid grid() {
        List<Variant.Code> codes = new ArrayList<>(plain ? List.of(Variant.Code.PLAIN) : List.of());
        engines.forEach(engine -> codes.add(Variant.Code.valueOf(engine.name())));
        List<WordSizeGrid.Row> rows = new ArrayList<>();
        // First, so that a wrong one fails at once.
        for (String name : own) {
            OwnClass type = OwnClass.named(name);
            (type.takesK() ? blockSizes : List.of(0)).forEach(k -> rows.add(WordSizeGrid.Row.of(type, k)));
        }
        rows.addAll(WordSizeGrid.rows(algorithms, blockSizes, codes));
        List<Search> inputs = new ArrayList<>();
        for (Object text : file != null ? List.of(file.toAbsolutePath()) : zeros) {
            lengths.forEach(m -> inputs.add(Search.of(m).in(text, 0)));
        }
        return new WordSizeGrid(rows, inputs);
    }

    @Override
    void before() {
        output.prepare();
    }

    @Override
    void after(Scores scores) throws IOException {
        output.write("word-sizes", grid().csv(scores), grid().chart(scores));
    }
}
