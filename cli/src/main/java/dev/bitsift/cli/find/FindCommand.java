package dev.bitsift.cli.find;

import dev.bitsift.BitFinder;
import dev.bitsift.cli.output.LineFormat;
import dev.bitsift.cli.search.Batch;
import dev.bitsift.cli.search.EngineOption;
import dev.bitsift.cli.search.FormatOption;
import dev.bitsift.cli.search.PatternOptions;
import dev.bitsift.cli.system.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints where patterns match. */
@Command(
        name = "find",
        description = "Prints the bit offset of each match, one a line, ascending.",
        customSynopsis = {
            "bitsift find [options] PATTERN [FILE...]",
            "       bitsift find [options] (-e PATTERN | -f FILE)... [FILE...]"
        },
        sortOptions = false,
        footerHeading = "%nPatterns:%n",
        footer = {
            "  0b0110, 0110      bits, in the order of the text",
            "  0x0FF0            four bits a digit",
            "  ?                 any bit in binary, any four in hex",
            "  {13}FFF8          the leftmost 13 bits",
            "  0x1A, 0b101, ??   parts joined by commas",
            "",
            "Examples:",
            "  bitsift find 0x314159265359 archive.bz2",
            "  bitsift find -c --format lsb 0x001 fax.tif",
            "  demod | bitsift find --format unpacked --max-errors 4 --inverted 0x1ACFFC1D",
            "  bitsift find --json --extract 64 -f sync-words.txt capture.bin",
            "",
            "Exits 0 on a match, 1 on none and 2 on an error."
        })
public final class FindCommand implements Callable<Integer> {
    @Mixin
    private PatternOptions patternOptions = new PatternOptions();

    @Option(names = "--no-overlap", description = "Go on after the end of each match.")
    private boolean noOverlap;

    @Mixin
    private EngineOption engine = new EngineOption();

    @Mixin
    private AlgorithmOptions algorithm = new AlgorithmOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Parameters(paramLabel = "FILE", description = "Files to search, after the PATTERN. None, or -, is standard input.")
    private List<String> arguments = new ArrayList<>();

    private final Terminal terminal;

    public FindCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        input.validate(format.orPacked());
        output.validate();
        List<String> files = new ArrayList<>(arguments);
        List<String> patterns = patternOptions.takePatterns(files, terminal);
        BitFinder.Builder builder = patternOptions.builder(patterns).overlapping(!noOverlap);
        algorithm.applyTo(builder);
        BitFinder finder = engine.build(builder);
        return new Batch(terminal, format, engine, finder, output.stats).run(files, (file, out) -> {
            LineFormat lines =
                    new LineFormat(out, output.json, file, files.size() > 1, patterns, patternOptions.namesPatterns());
            return new InputSearch(finder, input, new Results(finder, !noOverlap, output, lines));
        });
    }
}
