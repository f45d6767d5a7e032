package dev.bitsift.cli.frames;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.FrameSync;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Command;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.search.Batch;
import dev.bitsift.cli.search.CountOptions;
import dev.bitsift.cli.search.EngineOption;
import dev.bitsift.cli.search.Order;
import dev.bitsift.cli.search.PatternOptions;
import dev.bitsift.cli.system.Terminal;
import java.util.List;

/** Prints the frames that follow a sync word at a fixed period. */
public final class FramesCommand implements Command {
    private static final Option<Integer> LENGTH = new Option<>(
            Integer.class, "BITS", "The bits in a frame, from one sync to the next. Required.", "--length");
    private static final Option<Integer> BEFORE =
            new Option<>(Integer.class, "BITS", "A frame begins this far ahead of its sync (default: 0).", "--before");
    private static final Option<Integer> CONFIRM = new Option<>(
            Integer.class, "N", "Lock after N syncs in a row (default: 2; 1 suits lone bursts).", "--confirm");
    private static final Option<Integer> FLYWHEEL =
            new Option<>(Integer.class, "N", "Hold lock through N missed syncs in a row (default: 0).", "--flywheel");
    private static final Option<Order> ORDER = new Option<>(
            Order.class,
            "NAME",
            "msb or lsb: the bit of each byte of a frame that comes first (default: lsb for --format lsb, else msb).",
            "--order");
    private static final Option<Boolean> BINARY = Option.flag("Write the frames' bytes alone.", "--binary");
    private static final CountOptions COUNTS = new CountOptions("frames");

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
                                      [FILE...]""",
                PatternOptions.HELP + """

                Examples:
                  bitsift frames --length 1504 --align 8 --confirm 5 --binary 0x47 cut.ts
                  bitsift frames --length 8192 --format float32 --inverted 0x1ACFFC1D soft.f32
                  demod | bitsift frames --length 560 --max-errors 2 --flywheel 1 0xFAF320

                Exits 0 on a frame, 1 on none and 2 on an error.""");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                LENGTH,
                BEFORE,
                CONFIRM,
                FLYWHEEL,
                PatternOptions.EXPRESSION.describedAs("A sync word; repeats."),
                PatternOptions.FILE,
                PatternOptions.INVERTED.describedAs("Also lock on the complement, and turn those frames upright."),
                PatternOptions.MAX_ERRORS,
                PatternOptions.ALIGN,
                EngineOption.ENGINE,
                Batch.FORMAT,
                COUNTS.count,
                COUNTS.maxCount,
                ORDER,
                BINARY,
                Batch.JSON,
                Batch.STATS.describedAs("Print the engine, bytes, time and counts on standard error."));
    }

    @Override
    public int run(Arguments arguments) {
        Integer length = arguments.get(LENGTH);
        if (length == null) {
            throw new IllegalArgumentException(
                    "frames needs --length BITS, from one sync to the next (see bitsift frames --help)");
        }
        FrameSearch.Output output = output(arguments);
        long limit = COUNTS.limit(arguments);
        PatternOptions patterns = new PatternOptions(arguments, terminal);
        EngineOption engine = new EngineOption(arguments);
        BitFinder finder = engine.build(patterns.builder());
        int confirm = arguments.get(CONFIRM, 2);
        Order order = arguments.get(ORDER, arguments.get(Batch.FORMAT) == Format.LSB ? Order.LSB : Order.MSB);
        FrameSync.Builder framing = FrameSync.builder(finder, length)
                .before(arguments.get(BEFORE, 0))
                .confirm(confirm)
                .flywheel(arguments.get(FLYWHEEL, 0))
                .order(order.bitOrder());
        if (arguments.has(PatternOptions.INVERTED)) {
            warnOfComplements(finder.patterns(), patterns.patterns());
        }
        String whyNoFrame = confirm > 1
                ? "no whole frame locked: check --length " + length + ", or add --confirm 1 for frames that come alone"
                : "the input cuts every frame short, even with --confirm 1: check --length " + length + " and --before";
        return terminal.suggestGuess(new Batch(terminal, arguments, patterns, engine, finder)
                .run(lines -> new FrameSearch(framing, output, limit, lines, whyNoFrame)));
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

    private static FrameSearch.Output output(Arguments arguments) {
        if (!arguments.has(BINARY)) {
            return arguments.has(COUNTS.count) ? FrameSearch.Output.COUNT : FrameSearch.Output.LINES;
        }
        if (arguments.has(COUNTS.count) || arguments.has(Batch.JSON)) {
            throw new IllegalArgumentException("--binary does not go with --count or --json");
        }
        return FrameSearch.Output.BINARY;
    }
}
