package dev.bitsift.cli.frames;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPacker;
import dev.bitsift.FrameListener;
import dev.bitsift.FrameSync;
import dev.bitsift.LineCode;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.search.Batch;
import dev.bitsift.cli.search.Order;
import dev.bitsift.cli.search.PatternOptions;
import org.jspecify.annotations.Nullable;

/** The options that say where frames begin and end, and the advice for when they give none. */
final class FramingOptions {
    static final Option<Integer> LENGTH = new Option<>(
            Integer.class,
            "BITS",
            "The bits in a frame, from one sync to the next. With --length-field it is optional, and gives the longest frame.",
            "--length");
    static final Option<Integer> BEFORE =
            new Option<>(Integer.class, "BITS", "A frame begins this far ahead of its sync (default: 0).", "--before");
    static final Option<Integer> CONFIRM = new Option<>(
            Integer.class, "N", "Lock after N syncs in a row (default: 2; 1 suits lone bursts).", "--confirm");
    static final Option<Integer> FLYWHEEL =
            new Option<>(Integer.class, "N", "Hold lock through N missed syncs in a row (default: 0).", "--flywheel");
    static final Option<Integer> SLIP =
            new Option<>(Integer.class, "N", "Let a due sync come up to N bits early or late (default: 0).", "--slip");
    static final Option<Order> ORDER = new Option<>(
            Order.class,
            "NAME",
            "msb or lsb: the bit of each byte of a frame, and of a length field, that comes first (default: lsb for --format lsb, else msb).",
            "--order");

    /** Without {@code --length} a burst may be this large as output. The synchronizer takes a few times as much memory. */
    private static final int LONGEST_BURST_BYTES = 8 << 20;

    private final Arguments arguments;
    private final OutputOptions output;
    private final @Nullable BurstOptions bursts;
    private final int length;

    FramingOptions(Arguments arguments, OutputOptions output) {
        this.arguments = arguments;
        this.output = output;
        bursts = BurstOptions.of(arguments);
        if (bursts != null) {
            arguments.refuse(
                    "does not go with --length-field, whose frames are bursts and need no lock",
                    CONFIRM,
                    FLYWHEEL,
                    SLIP,
                    OutputOptions.EVENTS);
        } else if (arguments.get(LENGTH) == null) {
            throw new IllegalArgumentException(
                    "frames needs --length BITS, from one sync to the next, or --length-field"
                            + " (see bitsift frames --help)");
        }
        length = arguments.get(LENGTH, output.dataBitsIn(LONGEST_BURST_BYTES));
        if (arguments.has(PatternOptions.QPSK)) {
            requireWholeSymbols("--before", arguments.get(BEFORE, 0));
            if (bursts == null) {
                requireWholeSymbols("--length", length);
            }
        }
    }

    private static void requireWholeSymbols(String option, int bits) {
        if (bits % 2 != 0) {
            throw new IllegalArgumentException(
                    "--qpsk needs an even " + option + ", two bits for each symbol, not " + bits);
        }
    }

    boolean hasLengthField() {
        return bursts != null;
    }

    FrameSync newSync(BitFinder finder, FrameListener listener) {
        Format format = arguments.get(Batch.FORMAT, Format.PACKED);
        FrameSync.Builder builder = FrameSync.builder(finder, length)
                .before(arguments.get(BEFORE, 0))
                .order(arguments
                        .get(ORDER, format == Format.LSB ? Order.LSB : Order.MSB)
                        .bitOrder());
        if (output.kind == OutputOptions.Kind.SOFT) {
            builder.soft(BitPacker.Format.valueOf(format.name()));
        }
        if (bursts == null) {
            return builder.confirm(confirm())
                    .flywheel(arguments.get(FLYWHEEL, 0))
                    .slip(arguments.within(SLIP, 0, period() - 1, 0))
                    .buildWithListener(listener);
        }
        builder.lengthField(bursts.at(), bursts.bits())
                .lengthUnit(bursts.unit())
                .lengthAdd(bursts.add());
        try {
            return builder.buildWithListener(listener);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    e.getMessage() + " (check --length, --length-field and --length-add)", e);
        }
    }

    private int confirm() {
        return arguments.get(CONFIRM, 2);
    }

    /** Returns how many of the capture's bits lie between two syncs. */
    private int period() {
        return Math.toIntExact(arguments.get(PatternOptions.CODE, LineCode.NONE).captureBits(length));
    }

    /** Ends the warning that is given if there are syncs, but no frame was printed or skipped. */
    String whyNoFrame() {
        if (bursts != null) {
            return "the input cuts every frame short: check --length-field, --length-unit, --length-add and --before";
        }
        String check = "check --length " + length
                + (period() == length ? "" : " (in data bits, for syncs " + period() + " apart)");
        if (confirm() == 1) {
            return "the input cuts every frame short, even with --confirm 1: " + check + " and --before";
        }
        return "no whole frame locked: " + check + (arguments.get(SLIP) == null ? "" : " and --slip")
                + ", or add --confirm 1 for frames that come alone";
    }

    /** Ends the warning that is given if frames were skipped for their length. */
    String whySkipped() {
        boolean mayEndEarly = bursts != null && bursts.add() < 0;
        return "the length field gave more than " + length + " bits" + (mayEndEarly ? ", or an end before its own" : "")
                + ": unless those syncs are false, raise --length or check --length-field, --length-unit and --length-add";
    }
}
