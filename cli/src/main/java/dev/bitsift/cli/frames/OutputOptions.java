package dev.bitsift.cli.frames;

import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Choices;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.search.Batch;
import dev.bitsift.cli.search.CountOptions;

/** The options that say what to print. */
final class OutputOptions {
    enum Kind {
        LINES,
        BINARY,
        SOFT,
        COUNT
    }

    static final CountOptions COUNTS = new CountOptions("frames");
    static final Option<Boolean> BINARY = Option.flag("Write the frames' bytes alone.", "--binary");
    static final Option<Boolean> SOFT =
            Option.flag("Write the frames' soft values alone, upright, from int8 or float32.", "--soft");
    static final Option<Boolean> EVENTS =
            Option.flag("Print each gain and loss of lock on standard error.", "--events");

    final Kind kind;
    final long limit;
    final boolean events;

    /** The bytes in each soft value of the input, or 0 if it has none. */
    final int softBytes;

    OutputOptions(Arguments arguments) {
        kind = kind(arguments);
        limit = COUNTS.limit(arguments);
        events = arguments.has(EVENTS);
        Format format = arguments.get(Batch.FORMAT, Format.PACKED);
        softBytes = format.softBytes();
        if (kind == Kind.SOFT && softBytes == 0) {
            throw new IllegalArgumentException(
                    "--soft needs soft decisions, from --format int8 or float32, but the format " + Choices.name(format)
                            + " holds only hard bits");
        }
    }

    private static Kind kind(Arguments arguments) {
        boolean soft = arguments.has(SOFT);
        if (!soft && !arguments.has(BINARY)) {
            return arguments.has(COUNTS.count) ? Kind.COUNT : Kind.LINES;
        }
        if (arguments.has(COUNTS.count) || arguments.has(Batch.JSON)) {
            throw new IllegalArgumentException(
                    soft
                            ? "--soft does not go with --count or --json, because it writes the values alone"
                            : "--binary does not go with --count or --json");
        }
        return soft ? Kind.SOFT : Kind.BINARY;
    }

    /** Returns the length of a frame that takes this many bytes, as bits or as soft values. */
    int dataBitsIn(int bytes) {
        return kind == Kind.SOFT ? bytes / softBytes : Byte.SIZE * bytes;
    }
}
