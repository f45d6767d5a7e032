package dev.bitsift.cli.frames;

import dev.bitsift.FrameSync;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;
import org.jspecify.annotations.Nullable;

/** The options for bursts, which give their own length in a field of {@code bits} bits, {@code at} bits after the sync. */
record BurstOptions(int at, int bits, int unit, int add) {
    static final Option<String> FIELD = new Option<>(
            String.class,
            "AT:BITS",
            "Each sync begins a burst, whose length is in a field of BITS bits, AT bits after the sync's end.",
            "--length-field");
    static final Option<Integer> UNIT = new Option<>(
            Integer.class, "BITS", "The field counts this many bits at a time (default: 8).", "--length-unit");
    static final Option<Integer> ADD = new Option<>(
            Integer.class,
            "BITS",
            "A burst ends value * unit + BITS after the field (default: 0; may be negative).",
            "--length-add");

    /** Returns null if there is no length field. */
    static @Nullable BurstOptions of(Arguments arguments) {
        String field = arguments.get(FIELD);
        if (field == null) {
            arguments.refuse("needs --length-field AT:BITS", UNIT, ADD);
            return null;
        }
        int colon = field.indexOf(':');
        int at = colon < 0 ? -1 : numberOrNegative(field.substring(0, colon));
        int bits = numberOrNegative(field.substring(colon + 1));
        if (at < 0 || at > FrameSync.MAX_SPAN || bits < 0) {
            throw new IllegalArgumentException(
                    "--length-field is AT:BITS, such as 16:8 for a field of 8 bits that begins"
                            + " 16 bits after the sync's end, not '" + field + "'");
        }
        if (bits < 1 || bits > Integer.SIZE) {
            throw new IllegalArgumentException("--length-field takes a field of 1 to 32 bits, not " + bits);
        }
        return new BurstOptions(
                at,
                bits,
                arguments.within(UNIT, 1, FrameSync.MAX_SPAN, Byte.SIZE),
                arguments.within(ADD, -FrameSync.MAX_SPAN, FrameSync.MAX_SPAN, 0));
    }

    private static int numberOrNegative(String digits) {
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
