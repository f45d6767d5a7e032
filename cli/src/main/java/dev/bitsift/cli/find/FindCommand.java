package dev.bitsift.cli.find;

import dev.bitsift.BitFinder;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Command;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.search.Batch;
import dev.bitsift.cli.search.EngineOption;
import dev.bitsift.cli.search.PatternOptions;
import dev.bitsift.cli.system.Terminal;
import java.util.List;

/** Prints where patterns match. */
public final class FindCommand implements Command {
    private static final Option<Boolean> NO_OVERLAP = Option.flag("Go on after the end of each match.", "--no-overlap");

    private final Terminal terminal;

    public FindCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public String name() {
        return "find";
    }

    @Override
    public Help help() {
        return new Help("Prints the bit offset of each match, one a line, ascending.", """
                bitsift find [options] PATTERN [FILE...]
                       bitsift find [options] (-e PATTERN | -f FILE)... [FILE...]""", PatternOptions.HELP + """

                Examples:
                  bitsift find 0x314159265359 archive.bz2
                  bitsift find -c --format lsb 0x001 fax.tif
                  demod | bitsift find --format unpacked --max-errors 4 --inverted 0x1ACFFC1D
                  bitsift find --json --extract 64 -f sync-words.txt capture.bin

                Exits 0 on a match, 1 on none and 2 on an error.""");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                PatternOptions.EXPRESSION,
                PatternOptions.FILE,
                PatternOptions.INVERTED,
                PatternOptions.MAX_ERRORS,
                PatternOptions.ALIGN,
                PatternOptions.CODE,
                PatternOptions.QPSK,
                NO_OVERLAP,
                EngineOption.ENGINE,
                AlgorithmOptions.ALGORITHM,
                AlgorithmOptions.BLOCK_SIZE,
                AlgorithmOptions.HASH_BITS,
                Batch.FORMAT,
                InputOptions.LINES,
                InputOptions.FROM,
                InputOptions.TO,
                InputOptions.THREADS,
                OutputOptions.COUNTS.count,
                OutputOptions.COUNTS.maxCount,
                OutputOptions.LAST,
                OutputOptions.EXTRACT,
                OutputOptions.ORDER,
                Batch.JSON,
                Batch.STATS);
    }

    @Override
    public int run(Arguments arguments) {
        InputOptions input = new InputOptions(arguments);
        OutputOptions output = new OutputOptions(arguments);
        PatternOptions patterns = new PatternOptions(arguments, terminal);
        EngineOption engine = new EngineOption(arguments);
        boolean overlapping = !arguments.has(NO_OVERLAP);
        BitFinder.Builder builder = patterns.builder().overlapping(overlapping);
        AlgorithmOptions.apply(arguments, patterns, builder);
        BitFinder finder = engine.build(builder);
        Coding coding = new Coding(patterns.code(), finder.patterns());
        int exit = new Batch(terminal, arguments, patterns, engine, finder)
                .run(lines -> new InputSearch(finder, coding, input, new Results(coding, overlapping, output, lines)));
        return terminal.suggestGuess(exit);
    }
}
