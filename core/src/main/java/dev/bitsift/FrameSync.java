package dev.bitsift;

import dev.bitsift.internal.frames.FrameStream;
import dev.bitsift.internal.frames.Framing;
import dev.bitsift.internal.frames.LengthField;
import dev.bitsift.internal.frames.SoftInput;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A frame synchronizer: cuts a stream, which arrives in chunks of any bit length, into frames.
 *
 * <pre>{@code
 * FrameSync sync = FrameSync.builder(finder, 8 * 1024).confirm(3).flywheel(2).build(handler);
 * sync.feed(chunk);   // for each chunk
 * sync.finish();
 * }</pre>
 *
 * <p>A <i>sync</i> is a match of the finder, with its patterns, errors, orientations and alignment; its rule for overlap
 * is ignored. A frame is {@code length} bits, and begins {@code before} bits ahead of its sync. The next sync is
 * <i>due</i> one frame later. Frames are reported decoded and upright. So if the finder has a {@link LineCode}, lengths
 * count data bits, while offsets, errors and slips count the capture's bits.
 *
 * <p><b>Search and check.</b> A match is <i>confirmed</i> if its next {@code confirm - 1} due positions also match. Any of
 * the patterns may match there, but only in the first match's {@link Orientation}. Several confirmed matches may overlap
 * the first. The synchronizer then takes the one with the fewest errors over its {@code confirm} positions, counting the
 * closest pattern at each. A tie goes to the earliest, and then to the first orientation. Frames are reported from that
 * match on. If the patterns are each other's complements, they cannot settle the polarity, and the lock is upright.
 *
 * <p><b>Lock and flywheel.</b> Each due position that matches gives a frame. Up to {@code flywheel} positions in a row may
 * fail. Their frames are reported, as <i>missed</i>, only if a match follows. If more fail, or the input ends, the search
 * resumes one bit after the start of the last sync that matched. That is also how a change of orientation is followed. A
 * frame that either end of the input cuts short is not reported.
 *
 * <p><b>Bursts.</b> With a {@linkplain Builder#lengthField length field} there is no check and no lock, and each match
 * gives a frame of its own length.
 *
 * <p><b>Timing.</b> Offsets count from the start of the stream, and the results do not depend on how it was cut. A frame
 * is reported by the call that feeds the last bit needed to decide it. A position is tested once the longest pattern fits
 * there, as late as a slip allows, or by {@link #finish()}.
 *
 * <p><b>Cost.</b> In lock only the due positions are tested. However many false syncs there are, time is linear in the
 * input and the frames reported, and does not grow with {@code confirm} or {@code flywheel}. With slips, each false sync can
 * cost {@code 2 * slip + 1} comparisons at each due position. All memory is
 * allocated by the builder. Call the capture's bits in {@code confirm + flywheel} frames, with their slips, the <i>span</i>.
 * The memory is at most 5 spans of bits (11 with QPSK), about eight times the longest pattern, 24 bytes for each other
 * encoded pattern, and 4 KiB. Soft frames add at most 5 spans of values, twice the longest pattern, and 40 KiB. Feeding
 * allocates nothing once the finder is warm, and keeps no reference to a chunk.
 *
 * <p>A synchronizer is not thread-safe, and its handler or listener must not feed, finish or reset it. An exception from
 * either reaches the caller and stops the synchronizer.
 *
 * @since 0.2.0
 */
public final class FrameSync {
    /**
     * The most bits of the capture that {@code confirm + flywheel} frames and their slips may take: 2^28 bits, which is 32
     * MiB. With soft frames the limit is a quarter of this.
     */
    public static final int MAX_SPAN = 1 << 28;

    private final BitFinder finder;
    private final Framing framing;
    private final @Nullable SoftInput soft;
    private final FrameStream stream;
    private final boolean hasHandler;

    FrameSync(BitFinder finder, Framing framing, FrameListener listener) {
        this.finder = finder;
        this.framing = framing;
        this.hasHandler = listener instanceof HandlerListener;
        BitPacker.Format format = framing.soft();
        soft = format == null
                ? null
                : new SoftInput(format, framing, finder.members().longest(), this::feedDecisions);
        stream = new FrameStream(finder.searcher().withOverlap(), framing, soft, listener);
    }

    /**
     * Starts a synchronizer.
     *
     * @param finder finds the syncs; it can be shared
     * @param length the data bits in a frame, from one sync to the next or, with a length field, in the longest frame;
     *     1 to {@value #MAX_SPAN}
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
        FrameWarmUp.run(finder, framing, hasHandler);
    }

    /**
     * Takes the next chunk.
     *
     * @param chunk the next bits
     * @return false if the handler has stopped the synchronizer; chunks are then ignored until a reset
     * @throws IllegalStateException if the synchronizer is finished, or is soft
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
     * @throws IllegalStateException if the synchronizer is finished, or is soft
     */
    public boolean feed(BitText chunk, long from, long to) {
        Objects.checkFromToIndex(from, to, chunk.length());
        if (soft != null) {
            throw new IllegalStateException("a soft synchronizer takes soft values, not bits: use feedSoft()");
        }
        return stream.feed(chunk.view(), from, to);
    }

    /**
     * Takes an array of soft values, in the builder's {@linkplain Builder#soft format}, as the next chunk. A chunk may end
     * within a float.
     *
     * @param values the next values
     * @return false if the listener has stopped the synchronizer; chunks are then ignored until a reset
     * @throws IllegalStateException if the synchronizer is finished, or is not soft
     * @since 0.3.0
     */
    public boolean feedSoft(byte[] values) {
        return feedSoft(values, 0, values.length);
    }

    /**
     * Takes part of an array of soft values as the next chunk.
     *
     * @param values holds the next values
     * @param offset the first byte
     * @param length the number of bytes
     * @return false if the listener has stopped the synchronizer; chunks are then ignored until a reset
     * @throws IndexOutOfBoundsException if the part is not within the array
     * @throws IllegalStateException if the synchronizer is finished, or is not soft
     * @since 0.3.0
     */
    public boolean feedSoft(byte[] values, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, values.length);
        SoftInput input = softInput();
        return stream.takesInput() && input.feed(values, offset, offset + length);
    }

    /**
     * Takes a buffer's soft values, from its position to its limit, as the next chunk. The buffer's byte order does not
     * matter, and its state is never changed.
     *
     * @param values the next values
     * @return false if the listener has stopped the synchronizer; chunks are then ignored until a reset
     * @throws IllegalStateException if the synchronizer is finished, or is not soft
     * @since 0.3.0
     */
    public boolean feedSoft(ByteBuffer values) {
        SoftInput input = softInput();
        return stream.takesInput() && input.feed(values);
    }

    /**
     * Takes an array of floats as the next chunk.
     *
     * @param values the next values
     * @return false if the listener has stopped the synchronizer; chunks are then ignored until a reset
     * @throws IllegalStateException if the synchronizer is finished, its format is not {@link BitPacker.Format#FLOAT32},
     *     or the last chunk ended within a float
     * @since 0.3.0
     */
    public boolean feedSoft(float[] values) {
        return feedSoft(values, 0, values.length);
    }

    /**
     * Takes part of an array of floats as the next chunk.
     *
     * @param values holds the next values
     * @param offset the first float
     * @param length the number of floats
     * @return false if the listener has stopped the synchronizer; chunks are then ignored until a reset
     * @throws IndexOutOfBoundsException if the part is not within the array
     * @throws IllegalStateException if the synchronizer is finished, its format is not {@link BitPacker.Format#FLOAT32},
     *     or the last chunk ended within a float
     * @since 0.3.0
     */
    public boolean feedSoft(float[] values, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, values.length);
        SoftInput input = softInput();
        return stream.takesInput() && input.feed(values, offset, offset + length);
    }

    private SoftInput softInput() {
        if (soft == null) {
            throw new IllegalStateException("the synchronizer takes bits, not soft values: build it with soft()");
        }
        return soft;
    }

    private boolean feedDecisions(BitText bits) {
        return stream.feed(bits.view(), 0, bits.length());
    }

    /**
     * Ends the stream, and reports the frames that were waiting behind a position which now cannot match, or behind a
     * burst which now cannot be complete.
     *
     * @throws IllegalStateException after those frames, if soft input has ended within a float and was not stopped
     */
    public void finish() {
        if (stream.finish() && soft != null) {
            soft.finish();
        }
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
        resetKeepingCounts(position);
        stream.counts().clear();
    }

    /**
     * Does what {@link #reset(long)} does, but lets the counts of candidates, frames and losses run on.
     *
     * @param position the offset of the next bit, 0 to 2^62
     * @throws IllegalArgumentException if the position is out of range
     * @since 0.3.0
     */
    public void resetKeepingCounts(long position) {
        stream.reset(position);
        if (soft != null) {
            soft.reset(position);
        }
    }

    /**
     * Returns the offset of the next bit to be fed. Once the synchronizer has stopped, it is somewhere after the last frame.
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
        return stream.counts().candidates;
    }

    /**
     * Returns how many frames were reported since the last reset.
     *
     * @return the number of frames, the missed ones included
     */
    public long frames() {
        return stream.counts().frames;
    }

    /**
     * Returns how many frames were reported as missed since the last reset.
     *
     * @return the number of frames
     */
    public long missedFrames() {
        return stream.counts().missedFrames;
    }

    /**
     * Returns how many bursts were skipped since the last reset, because their length field made them longer than the
     * longest frame, or made them end before the field does.
     *
     * @return the number of bursts
     * @since 0.3.0
     */
    public long skippedFrames() {
        return stream.counts().skippedFrames;
    }

    /**
     * Returns how often, since the last reset, more than {@code flywheel} due positions in a row failed in lock. A
     * position too near the end of the input to hold a sync does not count.
     *
     * @return the number of losses
     */
    public long lockLosses() {
        return stream.counts().lockLosses;
    }

    /** Receives frames in the order of their offsets, and can stop the synchronizer. */
    @FunctionalInterface
    public interface Handler {
        /**
         * Receives one frame, on the thread that feeds the synchronizer.
         *
         * @param frame the frame's {@code (length + 7) / 8} bytes, decoded and upright; zeros fill the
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
        private @Nullable Integer confirm;
        private int flywheel;
        private int slip;
        private @Nullable LengthField field;
        private @Nullable Integer lengthUnit;
        private @Nullable Integer lengthAdd;
        private BitPacker.@Nullable Format soft;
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
         * Lets a due sync come early or late, in lock and in the check, as when a demodulator's clock slips. Of several
         * matches the synchronizer takes the one with the fewest errors, then the nearest, then the earlier. The next sync
         * is due one frame after it, and the frame keeps its length. Each due position costs up to {@code 2 * bits + 1}
         * comparisons.
         *
         * @param bits how many of the capture's bits a sync may be off, fewer than a frame takes; 0 by default
         * @return this builder
         * @throws IllegalArgumentException if it is out of range
         * @since 0.3.0
         */
        public Builder slip(int bits) {
            long period = finder.members().encoding().code().captureBits(length);
            this.slip = within(0, (int) period - 1, bits, "the slip in bits");
            return this;
        }

        /**
         * Makes the frames bursts, which give their own length in an unsigned field. A frame runs to the field's end, and
         * then {@code value * unit + add} bits further. The field is read from the decoded, upright bits, and low bit
         * first if the {@linkplain #order order} is {@link BitOrder#LSB_FIRST}.
         *
         * <p>Each match gives a frame, even inside another, since only a checksum can tell which is real. Frames keep the
         * order of their syncs, so one may wait for an earlier, longer one. The builder's {@code length} is the longest
         * frame, with its bits {@linkplain #before before} the sync. A longer one is {@linkplain FrameSync#skippedFrames()
         * skipped}. There is no lock, so {@code confirm}, {@code flywheel} and {@code slip} do not apply.
         *
         * @param at how many data bits after the sync's end the field begins, 0 or more
         * @param bits the field's width, 1 to 32
         * @return this builder
         * @throws IllegalArgumentException if either is out of range
         * @since 0.3.0
         */
        public Builder lengthField(int at, int bits) {
            this.field = new LengthField(
                    within(0, MAX_SPAN, at, "the length field's distance from the sync"),
                    within(1, Integer.SIZE, bits, "the length field's width in bits"),
                    Byte.SIZE,
                    0);
            return this;
        }

        /**
         * Sets how many data bits a {@linkplain #lengthField length field} counts at a time.
         *
         * @param bits 1 to {@value #MAX_SPAN}; 8 by default
         * @return this builder
         * @throws IllegalArgumentException if it is out of range
         * @since 0.3.0
         */
        public Builder lengthUnit(int bits) {
            this.lengthUnit = within(1, MAX_SPAN, bits, "the length unit in bits");
            return this;
        }

        /**
         * Sets how many data bits a frame has beyond those that its {@linkplain #lengthField length field} counts. That is
         * positive for a checksum that the field leaves out, and negative if the field counts itself or a header.
         *
         * @param bits at most {@value #MAX_SPAN} either way; 0 by default
         * @return this builder
         * @throws IllegalArgumentException if it is out of range
         * @since 0.3.0
         */
        public Builder lengthAdd(int bits) {
            this.lengthAdd = within(-MAX_SPAN, MAX_SPAN, bits, "the number of bits added to a length");
            return this;
        }

        /**
         * Makes the synchronizer take soft values, through {@link FrameSync#feedSoft(byte[]) feedSoft}, and give each frame
         * one for each data bit. Syncs are found in the values' hard decisions, as a {@link BitPacker} makes them.
         *
         * <p>Inversion and rotation are undone, and -128 negated is 127. Manchester code gives half of each pair's
         * difference, rounded toward zero for bytes. An NRZ code gives the smaller size of the two levels, with the data
         * bit's sign.
         *
         * @param format {@link BitPacker.Format#INT8} or {@link BitPacker.Format#FLOAT32}
         * @return this builder
         * @throws IllegalArgumentException for any other format
         * @since 0.3.0
         */
        public Builder soft(BitPacker.Format format) {
            if (format != BitPacker.Format.INT8 && format != BitPacker.Format.FLOAT32) {
                throw new IllegalArgumentException("soft frames need INT8 or FLOAT32 values, and "
                        + Objects.requireNonNull(format, "format") + " holds only hard bits");
            }
            this.soft = format;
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
         * Builds a synchronizer for hard frames of one length.
         *
         * @param handler receives the frames
         * @return the synchronizer, searching at offset 0
         * @throws IllegalArgumentException if the frames are soft or have a length field, for which a handler has no room;
         *     or as {@link #buildWithListener} does
         */
        public FrameSync build(Handler handler) {
            Objects.requireNonNull(handler, "handler");
            if (soft != null || field != null) {
                throw new IllegalArgumentException(
                        "a Handler has no room for soft values or a frame's own length: use buildWithListener()");
            }
            return buildWithListener(new HandlerListener(handler));
        }

        /**
         * Builds the synchronizer.
         *
         * @param listener receives the frames, and hears of lock and loss
         * @return the synchronizer, searching at offset 0
         * @throws IllegalArgumentException if the frames exceed {@link #MAX_SPAN}; if no sync could be confirmed, because of
         *     the finder's alignment; if no burst could fit the length; if QPSK frames would split a symbol; or if options
         *     are set that do not apply
         * @since 0.3.0
         */
        public FrameSync buildWithListener(FrameListener listener) {
            Objects.requireNonNull(listener, "listener");
            if (field == null && (lengthUnit != null || lengthAdd != null)) {
                throw new IllegalArgumentException("lengthUnit and lengthAdd need a length field");
            }
            LengthField scaled = field == null
                    ? null
                    : new LengthField(
                            field.at(),
                            field.bits(),
                            Objects.requireNonNullElse(lengthUnit, field.unit()),
                            Objects.requireNonNullElse(lengthAdd, field.add()));
            Framing framing = new Framing(
                    finder.members().encoding().code(),
                    length,
                    before,
                    Objects.requireNonNullElse(confirm, field == null ? 2 : 1),
                    flywheel,
                    slip,
                    scaled,
                    soft,
                    order.isLsbFirst());
            return new FrameSync(finder, FramingRules.checked(framing, finder), listener);
        }

        private static int within(int min, int max, int value, String name) {
            if (value < min || value > max) {
                throw new IllegalArgumentException(name + " is " + min + " to " + max + ", not " + value);
            }
            return value;
        }
    }
}
