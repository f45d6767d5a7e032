package dev.bitsift;

import dev.bitsift.internal.frames.Framing;
import dev.bitsift.internal.frames.LengthField;

/** Checks that a synchronizer's options go together, and with its finder. */
final class FramingRules {
    // This keeps the soft values that a synchronizer holds within an array, even as floats.
    private static final int MAX_SOFT_SPAN = FrameSync.MAX_SPAN / 4;

    private FramingRules() {}

    /**
     * Returns the options to run with, or throws with the cause. A burst's length is cut to the most that its field can
     * give, so that no more memory is taken.
     */
    static Framing checked(Framing asked, BitFinder finder) {
        LengthField field = asked.lengthField();
        Framing framing = field == null ? asked : asked.withLength(longestBurst(asked, field, finder));
        checkSpan(framing);
        checkAlignment(framing, finder.alignment());
        if (finder.members().encoding().qpsk()) {
            requireEven(framing.before(), "the number of bits before the sync");
            if (field == null) {
                requireEven(framing.length(), "the frame length");
            }
        }
        return framing;
    }

    private static int longestBurst(Framing framing, LengthField field, BitFinder finder) {
        if (framing.confirm() > 1 || framing.flywheel() > 0 || framing.slip() > 0) {
            throw new IllegalArgumentException(
                    "confirm, flywheel and slip do not apply to a length field, whose frames are bursts with no lock");
        }
        int shortestSync = Integer.MAX_VALUE;
        int longestSync = 0;
        for (BitPattern pattern : finder.patterns()) {
            shortestSync = Math.min(shortestSync, pattern.length());
            longestSync = Math.max(longestSync, pattern.length());
        }
        long fieldEnd = (long) framing.before() + field.at() + field.bits();
        if (field.mostBitsAfter() < 0) {
            throw new IllegalArgumentException("every frame would end before its length field does: a field of "
                    + field.bits() + " bits cannot make up for adding " + field.add() + " bits");
        }
        long shortest = fieldEnd + shortestSync + Math.max(0, field.add());
        if (shortest > framing.length()) {
            throw new IllegalArgumentException("no frame could fit: the longest may have " + framing.length()
                    + " bits, but with its sync and length field a frame has at least " + shortest);
        }
        return (int) Math.min(framing.length(), fieldEnd + longestSync + field.mostBitsAfter());
    }

    private static void checkSpan(Framing framing) {
        int limit = framing.soft() == null ? FrameSync.MAX_SPAN : MAX_SOFT_SPAN;
        long step = (long) framing.period() + framing.slip();
        long span = ((long) framing.confirm() + framing.flywheel()) * step;
        if (span <= limit) {
            return;
        }
        String bits = limit
                + (framing.soft() == null ? " bits" : " soft values")
                + (step == framing.length() ? "" : " of the capture");
        throw new IllegalArgumentException(
                framing.lengthField() != null
                        ? "the longest frame is at most " + bits + ", not " + span
                        : "(confirm + flywheel) * " + (framing.slip() > 0 ? "(length + slip)" : "length")
                                + " is at most " + bits + ", not (" + framing.confirm() + " + " + framing.flywheel()
                                + ") * " + step + " = " + span);
    }

    private static void checkAlignment(Framing framing, int alignment) {
        int remainder = framing.period() % alignment;
        if (framing.confirm() > 1 && Math.min(remainder, alignment - remainder) > framing.slip()) {
            throw new IllegalArgumentException("no sync could be confirmed: the frame length, " + framing.period()
                    + (framing.period() == framing.length() ? " bits" : " bits of the capture")
                    + ", is not a multiple of the alignment, " + alignment);
        }
    }

    private static void requireEven(int bits, String name) {
        if (bits % 2 != 0) {
            throw new IllegalArgumentException(
                    "QPSK frames are whole symbols, so " + name + " must be even, not " + bits);
        }
    }
}
