package dev.bitsift.cli.frames;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Command;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.search.Batch;
import dev.bitsift.cli.search.EngineOption;
import dev.bitsift.cli.search.PatternOptions;
import dev.bitsift.cli.system.Terminal;
import java.util.List;

/** Prints the frames that a sync word marks. */
public final class FramesCommand implements Command {
    private final Terminal terminal;

    public FramesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public String name() {
        return "frames";
    }

    @Override
    public Help help() {
        return new Help(
                "Prints each frame: the bit offset of its sync, a tab, and the frame in hex.",
                """
                bitsift frames --length BITS [options] PATTERN [FILE...]
                       bitsift frames --length BITS [options] (-e PATTERN | -f FILE)...
                                      [FILE...]
                       bitsift frames --length-field AT:BITS [options] PATTERN [FILE...]""",
                PatternOptions.HELP + """

                Examples:
                  bitsift frames --length 1504 --align 8 --confirm 5 --binary 0x47 cut.ts
                  bitsift frames --length 8192 --format float32 --inverted 0x1ACFFC1D soft.f32
                  demod | bitsift frames --length 560 --max-errors 2 --flywheel 1 0xFAF320
                  bitsift frames --length 8192 --format int8 --qpsk --soft 0x1ACFFC1D soft.s8
                  bitsift frames --length-field 0:8 --code manchester 0x2DD4 bursts.bin

                Exits 0 on a frame, 1 on none and 2 on an error.""");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                FramingOptions.LENGTH,
                FramingOptions.BEFORE,
                FramingOptions.CONFIRM,
                FramingOptions.FLYWHEEL,
                FramingOptions.SLIP,
                BurstOptions.FIELD,
                BurstOptions.UNIT,
                BurstOptions.ADD,
                PatternOptions.EXPRESSION.describedAs("A sync word; repeats."),
                PatternOptions.FILE,
                PatternOptions.INVERTED.describedAs("Also lock on the complement, and turn those frames upright."),
                PatternOptions.MAX_ERRORS,
                PatternOptions.ALIGN,
                PatternOptions.CODE,
                PatternOptions.QPSK.describedAs(
                        "Read bits as pairs (I, Q), lock on any rotation or mirror image, and undo it."),
                EngineOption.ENGINE,
                Batch.FORMAT,
                OutputOptions.COUNTS.count,
                OutputOptions.COUNTS.maxCount,
                FramingOptions.ORDER,
                OutputOptions.BINARY,
                OutputOptions.SOFT,
                OutputOptions.EVENTS,
                Batch.JSON,
                Batch.STATS.describedAs("Print the engine, bytes, time and counts on standard error."));
    }

    @Override
    public int run(Arguments arguments) {
        OutputOptions output = new OutputOptions(arguments);
        FramingOptions framing = new FramingOptions(arguments, output);
        PatternOptions patterns = new PatternOptions(arguments, terminal);
        EngineOption engine = new EngineOption(arguments);
        BitFinder finder = engine.build(patterns.builder());
        // Only a lock must choose a polarity. A burst is printed in each one that matches.
        if ((arguments.has(PatternOptions.INVERTED) || patterns.isQpsk()) && !framing.hasLengthField()) {
            warnOfComplements(finder.patterns(), patterns.patterns());
        }
        return terminal.suggestGuess(new Batch(terminal, arguments, patterns, engine, finder)
                .run(lines -> new FrameSearch(finder, framing, output, lines)));
    }

    private void warnOfComplements(List<BitPattern> patterns, List<String> written) {
        for (int i = 0; i < patterns.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (areComplements(patterns.get(j), patterns.get(i))) {
                    terminal.report("warning: " + written.get(j) + " and " + written.get(i) + " are each other's"
                            + " complements, so they cannot settle polarity: their frames are printed as they came");
                    return;
                }
            }
        }
    }

    private static boolean areComplements(BitPattern a, BitPattern b) {
        boolean opposite = a.length() == b.length();
        for (int i = 0; opposite && i < a.length(); i++) {
            opposite = b.charAt(i) == (a.charAt(i) == '?' ? '?' : a.charAt(i) ^ 1);
        }
        return opposite;
    }
}
