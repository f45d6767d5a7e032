package dev.bitsift;

import dev.bitsift.internal.frames.FrameStream;
import dev.bitsift.internal.frames.Framing;
import java.util.Objects;

/**
 * A frame synchronizer: cuts a stream, which arrives in chunks of any bit length, into frames of one length.
 *
 * <pre>{@code
 * FrameSync sync = FrameSync.builder(finder, 8 * 1024).confirm(3).flywheel(2).build(handler);
 * sync.feed(chunk);   // for each chunk
 * sync.finish();
 * }</pre>
 *
 * <p>A <i>sync</i> is a match of the finder, with its patterns, errors, complements and alignment; its rule for overlap
 * is ignored. A frame is {@code length} bits, and begins {@code before} bits ahead of its sync. The next sync is
 * <i>due</i> {@code length} bits on.
 *
 * <p><b>Search and check.</b> A match is <i>confirmed</i> if its next {@code confirm - 1} due positions also match. Any of
 * the patterns may match there, but only in the first match's polarity. Several confirmed matches may overlap the first.
 * The synchronizer then takes the one with the fewest errors over its {@code confirm} positions, counting the closest
 * pattern at each. A tie goes to the earliest, and then to upright before inverted. Frames are reported from that match
 * on. If the patterns are each other's complements, they cannot settle the polarity, and the lock is upright.
 *
 * <p><b>Lock and flywheel.</b> Each due position that matches gives a frame. Up to {@code flywheel} positions in a row may
 * fail. Their frames are reported, as <i>missed</i>, only if a match follows. If more fail, or the input ends, the search
 * resumes one bit after the start of the last sync that matched. A frame that either end of the input cuts short is not
 * reported.
 *
 * <p><b>Timing.</b> Offsets count from the start of the stream, and the results do not depend on how it was cut. A frame
 * is reported by the call that feeds the last bit needed to decide it. A position is tested once the longest pattern fits
 * there, or by {@link #finish()}.
 *
 * <p><b>Cost.</b> In lock only the due positions are tested. However many false syncs there are, time is linear in the
 * input and the frames reported, and does not grow with {@code confirm} or {@code flywheel}. All memory is allocated by
 * {@link Builder#build}: at most {@code 5 * (confirm + flywheel) * length} bits, about eight times the longest pattern, 24
 * bytes for each other pattern, and 4 KiB. Feeding allocates nothing once the finder is warm, and keeps no reference to
 * a chunk.
 *
 * <p>A synchronizer is not thread-safe, and its handler must not call {@code feed}, {@code finish} or {@code reset}. An
 * exception from the handler reaches the caller and stops the synchronizer.
 *
 * @since 0.2.0
 */
public final class FrameSync {
    /** The largest value of {@code (confirm + flywheel) * length}: 2^28 bits, which is 32 MiB. */
    public static final int MAX_SPAN = 1 << 28;

    private final BitFinder finder;
    private final Framing framing;
    private final FrameStream stream;

    FrameSync(BitFinder finder, Framing framing, Handler handler) {
        this.finder = finder;
        this.framing = framing;
        this.stream =
                new FrameStream(finder.withOverlap(), finder.members(), finder.alignment(), framing, handler::onFrame);
    }

    /**
     * Starts a synchronizer.
     *
     * @param finder finds the syncs; it can be shared
     * @param length the bits in a frame, which is the distance from one sync to the next; 1 to {@value #MAX_SPAN}
     * @return a builder
     * @throws IllegalArgumentException if the length is out of range
     */
    public static Builder builder(BitFinder finder, int length) {
        return new Builder(finder, length);
    }

    /**
     * Gets the JIT to compile this synchronizer's code, so that the first chunks do not wait for it. It calls
     * {@link BitFinder#warmUp()} on the finder, and then feeds a sample stream to copies of this synchronizer until they are
     * fast, but feeds no further chunk after 2 seconds. The handler is not called, and the position and counts do
     * not change.
     *
     * <p>The call makes short-lived garbage. Compiled code is shared by the whole JVM, so later calls for like
     * synchronizers return at once.
     *
     * @since 0.3.0
     */
    public void warmUp() {
        finder.warmUp();
        FrameRehearsal.run(finder, framing);
    }

    /**
     * Takes the next chunk.
     *
     * @param chunk the next bits
     * @return false if the handler has stopped the synchronizer; chunks are then ignored until a reset
     * @throws IllegalStateException if the synchronizer is finished
     */
    public boolean feed(BitText chunk) {
        return feed(chunk, 0, chunk.length());
    }

    /**
     * Takes a range of a text as the next chunk.
     *
     * @param chunk holds the next bits
     * @param from the first bit
     * @param to the bit after the last
     * @return false if the handler has stopped the synchronizer; chunks are then ignored until a reset
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= chunk.length()}
     * @throws IllegalStateException if the synchronizer is finished
     */
    public boolean feed(BitText chunk, long from, long to) {
        Objects.checkFromToIndex(from, to, chunk.length());
        return stream.feed(chunk, chunk.view(), from, to);
    }

    /** Ends the stream, and reports the frames that were waiting behind a position which now cannot match. */
    public void finish() {
        stream.finish();
    }

    /** Forgets everything fed so far, and the counts. The next bit has offset 0. */
    public void reset() {
        reset(0);
    }

    /**
     * Forgets everything fed so far, and the counts, as after a gap in the input. To lose no frame before the gap, call
     * {@link #finish()} first.
     *
     * @param position the offset of the next bit, 0 to 2^62; the finder's alignment applies to these offsets
     * @throws IllegalArgumentException if the position is out of range
     */
    public void reset(long position) {
        stream.reset(position);
    }

    /**
     * Returns the offset of the next bit to be fed.
     *
     * @return the offset
     */
    public long position() {
        return stream.position();
    }

    /**
     * Returns whether a sync is confirmed, and the lock on it has not ended.
     *
     * @return true in lock, false in search
     */
    public boolean isLocked() {
        return stream.isLocked();
    }

    /**
     * Returns how many syncs the search has met since the last reset, confirmed or not. If there are some and no frame,
     * suspect the frame length, or {@code confirm}.
     *
     * @return the number of syncs, without those that were due in lock
     * @since 0.2.0
     */
    public long candidates() {
        return stream.candidates();
    }

    /**
     * Returns how many frames were reported since the last reset.
     *
     * @return the number of frames, the missed ones included
     */
    public long frames() {
        return stream.frames();
    }

    /**
     * Returns how many frames were reported as missed since the last reset.
     *
     * @return the number of frames
     */
    public long missedFrames() {
        return stream.missedFrames();
    }

    /**
     * Returns how often, since the last reset, more than {@code flywheel} due positions in a row failed in lock. A
     * position too near the end of the input to hold a sync does not count.
     *
     * @return the number of losses
     */
    public long lockLosses() {
        return stream.lockLosses();
    }

    /** Receives frames in the order of their offsets, and can stop the synchronizer. */
    @FunctionalInterface
    public interface Handler {
        /**
         * Receives one frame, on the thread that feeds the synchronizer.
         *
         * @param frame the frame's {@code (length + 7) / 8} bytes, complemented if its sync is inverted; zeros fill the
         *     last. The handler may change the array, which the next frame overwrites.
         * @param offset the bit at which the sync starts, or was due
         * @param patternIndex the index in {@link BitFinder#patterns()} of the first pattern that matches there; for a
         *     missed frame, of the first with the fewest errors
         * @param inverted whether the lock is on the patterns' complements
         * @param errors how many non-wildcard bits of that pattern differ
         * @param missed whether the sync failed to match, and the flywheel carried the lock over it
         * @return true to go on, false to stop
         */
        boolean onFrame(byte[] frame, long offset, int patternIndex, boolean inverted, int errors, boolean missed);
    }

    /** Collects a synchronizer's options. Not thread-safe; it can be changed and used again after {@link #build}. */
    public static final class Builder {
        private final BitFinder finder;
        private final int length;
        private int before;
        private int confirm = 2;
        private int flywheel;
        private BitOrder order = BitOrder.MSB_FIRST;

        private Builder(BitFinder finder, int length) {
            this.finder = Objects.requireNonNull(finder, "finder");
            this.length = within(1, MAX_SPAN, length, "the frame length in bits");
        }

        /**
         * Sets how far ahead of its sync a frame begins.
         *
         * @param bits 0 to the frame's length; 0 by default
         * @return this builder
         * @throws IllegalArgumentException if it is out of range
         */
        public Builder before(int bits) {
            this.before = within(0, length, bits, "the number of bits before the sync");
            return this;
        }

        /**
         * Sets how many syncs in a row, one frame apart, give a lock.
         *
         * @param syncs 1 to {@value #MAX_SPAN}; 2 by default, and 1 suits lone bursts
         * @return this builder
         * @throws IllegalArgumentException if it is out of range
         */
        public Builder confirm(int syncs) {
            this.confirm = within(1, MAX_SPAN, syncs, "confirm");
            return this;
        }

        /**
         * Sets how many due positions in a row may fail without a loss of lock.
         *
         * @param syncs 0 to {@value #MAX_SPAN}; 0 by default
         * @return this builder
         * @throws IllegalArgumentException if it is out of range
         */
        public Builder flywheel(int syncs) {
            this.flywheel = within(0, MAX_SPAN, syncs, "flywheel");
            return this;
        }

        /**
         * Sets how the frames are packed. Chunks may be in either order, whatever this is.
         *
         * @param order the order of the bits in each byte of a frame; {@link BitOrder#MSB_FIRST} by default
         * @return this builder
         */
        public Builder order(BitOrder order) {
            this.order = Objects.requireNonNull(order, "order");
            return this;
        }

        /**
         * Builds the synchronizer.
         *
         * @param handler receives the frames
         * @return the synchronizer, searching at offset 0
         * @throws IllegalArgumentException if {@code (confirm + flywheel) * length} exceeds {@value #MAX_SPAN}; or if no
         *     sync could be confirmed, because {@code confirm} is over 1 and the finder's alignment does not divide the
         *     length
         */
        public FrameSync build(Handler handler) {
            Objects.requireNonNull(handler, "handler");
            long span = ((long) confirm + flywheel) * length;
            if (span > MAX_SPAN) {
                throw new IllegalArgumentException("(confirm + flywheel) * length is at most " + MAX_SPAN
                        + " bits, not (" + confirm + " + " + flywheel + ") * " + length + " = " + span);
            }
            int alignment = finder.alignment();
            if (confirm > 1 && length % alignment != 0) {
                throw new IllegalArgumentException("no sync could be confirmed: the frame length, " + length
                        + " bits, is not a multiple of the alignment, " + alignment);
            }
            return new FrameSync(finder, new Framing(length, before, confirm, flywheel, order.isLsbFirst()), handler);
        }

        private static int within(int min, int max, int value, String name) {
            if (value < min || value > max) {
                throw new IllegalArgumentException(name + " is " + min + " to " + max + ", not " + value);
            }
            return value;
        }
    }
}
