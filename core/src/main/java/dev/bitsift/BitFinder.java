package dev.bitsift;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.code.Encoding;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.plan.Options;
import dev.bitsift.internal.plan.Plan;
import dev.bitsift.internal.search.ChannelSearch;
import dev.bitsift.internal.search.LazyMatches;
import dev.bitsift.internal.search.MemberHandler;
import dev.bitsift.internal.search.ParallelSearch;
import dev.bitsift.internal.search.SearchWarmUp;
import dev.bitsift.internal.search.Searcher;
import dev.bitsift.internal.search.StreamSearch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/**
 * Finds one or several patterns at any bit offset. A finder is immutable and thread-safe, so build it once and share
 * it.
 *
 * <pre>{@code
 * BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACFFC1D"));
 * long first = finder.indexOf(BitText.wrap(bytes));
 * }</pre>
 *
 * <p><b>Ranges.</b> A search of {@code (text, from, to)} finds the matches that lie wholly in bits {@code [from, to)}.
 * Offsets count from the text's first bit, whatever the range. With several patterns, each that matches at an offset is
 * a match of its own, so an offset can repeat.
 *
 * <p><b>Allocation.</b> Once warm, searching a {@link BitText} and feeding a {@link BitStream} allocate nothing and
 * take no lock, except for {@link #findAll}. Tables for {@link BitOrder#LSB_FIRST} are built by the first search that
 * needs them, or by {@link #warmUp()}, whose documentation also says how much garbage warming up makes. A search of a
 * file or channel allocates a buffer of 128 KiB.
 *
 * <p><b>Reading.</b> No search closes its input. Where a read returns no bytes, the search pauses for up to 5 ms before
 * the next read.
 *
 * <p><b>Interrupts.</b> A search of a file, channel or input stream checks for an interrupt before each read. If there
 * is one, it throws {@link java.io.InterruptedIOException} and leaves the thread interrupted. What an interrupt does
 * during a read depends on the source: the JDK closes an interruptible channel, while on a platform thread a socket's
 * input stream goes on waiting. A search of a {@link BitText} ignores interrupts.
 *
 * <p><b>Cost.</b> For n bits of text and m of pattern, building takes O(m) time and the default search O(n). That holds
 * for each pattern of a set, unless long periodic ones nearly match in the same text with different periods, in which
 * case the search takes up to O(n m / 16384). With wildcards or errors the worst case is O(n m / 64) for each pattern.
 * With a line code or QPSK, time and memory are those of a finder for all the {@linkplain #encodedPatterns encoded
 * patterns}.
 *
 * <p><b>Memory.</b> A finder keeps these tables for each bit order that it meets, and {@link #warmUp()} builds them for
 * both.
 *
 * <ul>
 *   <li>One exact pattern takes about 3 KiB besides its own bits. Scalar probes add up to 32 KiB. They are used under
 *       {@link Engine#SCALAR}, before the warm-up, and for patterns of about 200 bits or more.
 *   <li>With errors, each of up to 32 patterns takes 16 KiB, and vector code adds 1 to 8 KiB. Where the errors are few
 *       for the length, probes add 2 to 32 KiB, or up to 256 KiB for a set or a very long pattern.
 *   <li>A set of five or more exact patterns takes up to 192 KiB for each pass over the text, and most sets need one
 *       pass. Each pattern adds about 3 KiB, or 5 KiB if it has over 512 bits.
 * </ul>
 */
public final class BitFinder {
    /** The most patterns that one finder takes, not counting their complements. */
    public static final int MAX_PATTERNS = 1024;

    private final List<BitPattern> patterns;
    private final Plan plan;
    private final Searcher searcher;

    private BitFinder(List<BitPattern> patterns, Plan plan, Searcher searcher) {
        this.patterns = patterns;
        this.plan = plan;
        this.searcher = searcher;
    }

    /**
     * Builds a finder with the default options.
     *
     * @param pattern what to find
     * @return the finder
     */
    public static BitFinder of(BitPattern pattern) {
        return builder(pattern).build();
    }

    /**
     * Builds a finder for several patterns, with the default options.
     *
     * @param patterns what to find, of any lengths
     * @return the finder
     * @throws IllegalArgumentException unless there are 1 to {@value #MAX_PATTERNS} patterns
     */
    public static BitFinder of(List<BitPattern> patterns) {
        return builder(patterns).build();
    }

    /**
     * Starts a finder with options.
     *
     * @param pattern what to find
     * @return a builder
     */
    public static Builder builder(BitPattern pattern) {
        return new Builder(List.of(pattern));
    }

    /**
     * Starts a finder for several patterns, with options.
     *
     * @param patterns what to find, of any lengths
     * @return a builder
     * @throws IllegalArgumentException unless there are 1 to {@value #MAX_PATTERNS} patterns
     */
    public static Builder builder(List<BitPattern> patterns) {
        if (patterns.isEmpty() || patterns.size() > MAX_PATTERNS) {
            throw new IllegalArgumentException(
                    "a finder takes 1 to " + MAX_PATTERNS + " patterns, not " + patterns.size());
        }
        return new Builder(List.copyOf(patterns));
    }

    /**
     * Finds the first match.
     *
     * @param text the text
     * @return its offset, or -1 if there is none
     */
    public long indexOf(BitText text) {
        return searcher.indexOf(text.view(), 0, text.length());
    }

    /**
     * Finds the first match in a range.
     *
     * @param text the text
     * @param from the first bit of the range
     * @param to the bit after the range
     * @return its offset, or -1 if there is none
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= text.length()}
     */
    public long indexOf(BitText text, long from, long to) {
        return searcher.indexOf(text.view(), from, to);
    }

    /**
     * Finds the last match that {@link #forEach} would report, searching backward. If matches may not overlap, the
     * search also reads back to the start of the chain of overlapping matches that ends there.
     *
     * @param text the text
     * @return its offset, or -1 if there is none
     */
    public long lastIndexOf(BitText text) {
        return lastIndexOf(text, 0, text.length());
    }

    /**
     * Finds the last match in a range, searching backward.
     *
     * @param text the text
     * @param from the first bit of the range
     * @param to the bit after the range
     * @return its offset, or -1 if there is none
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= text.length()}
     */
    public long lastIndexOf(BitText text, long from, long to) {
        return searcher.lastIndexOf(text.view(), from, to);
    }

    /**
     * Counts the matches.
     *
     * @param text the text
     * @return the number of matches
     */
    public long count(BitText text) {
        return count(text, 0, text.length());
    }

    /**
     * Counts the matches in a range.
     *
     * @param text the text
     * @param from the first bit of the range
     * @param to the bit after the range
     * @return the number of matches
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= text.length()}
     */
    public long count(BitText text, long from, long to) {
        return searcher.count(text.view(), from, to);
    }

    /**
     * Passes the offset of each match to an action, in ascending order.
     *
     * @param text the text
     * @param action receives the offsets
     */
    public void forEach(BitText text, LongConsumer action) {
        forEach(text, 0, text.length(), action);
    }

    /**
     * Passes the offset of each match in a range to an action, in ascending order.
     *
     * @param text the text
     * @param from the first bit of the range
     * @param to the bit after the range
     * @param action receives the offsets
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= text.length()}
     */
    public void forEach(BitText text, long from, long to, LongConsumer action) {
        searcher.forEach(text.view(), from, to, Objects.requireNonNull(action, "action"));
    }

    /**
     * Returns the offsets of the matches, in ascending order.
     *
     * @param text the text
     * @return a lazy stream, which reads the text as it is consumed; the text must stay valid until then
     */
    public LongStream findAll(BitText text) {
        return findAll(text, 0, text.length());
    }

    /**
     * Returns the offsets of the matches in a range, in ascending order.
     *
     * @param text the text
     * @param from the first bit of the range
     * @param to the bit after the range
     * @return a lazy stream, which reads the text as it is consumed; the text must stay valid until then
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= text.length()}
     */
    public LongStream findAll(BitText text, long from, long to) {
        return StreamSupport.longStream(new LazyMatches(searcher, text.view(), from, to), false);
    }

    /**
     * Fills an array with the offsets of the first matches. To continue, search from the last offset plus 1, or plus
     * the pattern's encoded length if matches may not overlap. With several patterns, a full array may hold only some of the
     * matches at its last offset, so use {@link #scan(BitText, MatchHandler)} instead.
     *
     * @param text the text
     * @param offsets receives the offsets, from index 0
     * @return how many were stored; if that is the array's length, there may be more
     */
    public int findInto(BitText text, long[] offsets) {
        return findInto(text, 0, text.length(), offsets);
    }

    /**
     * Fills an array with the offsets of the first matches in a range.
     *
     * @param text the text
     * @param from the first bit of the range
     * @param to the bit after the range
     * @param offsets receives the offsets, from index 0
     * @return how many were stored; if that is the array's length, there may be more
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= text.length()}
     */
    public int findInto(BitText text, long from, long to, long[] offsets) {
        return searcher.findInto(text.view(), from, to, offsets);
    }

    /**
     * Passes each match, with its pattern and error count, to a handler that can stop the search.
     *
     * @param text the text
     * @param handler receives the matches
     * @return the number of matches passed to the handler
     */
    public long scan(BitText text, MatchHandler handler) {
        return scan(text, 0, text.length(), handler);
    }

    /**
     * Passes each match in a range to a handler that can stop the search.
     *
     * @param text the text
     * @param from the first bit of the range
     * @param to the bit after the range
     * @param handler receives the matches
     * @return the number of matches passed to the handler
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= text.length()}
     */
    public long scan(BitText text, long from, long to, MatchHandler handler) {
        return handler.equals(MatchHandler.IGNORE)
                ? count(text, from, to)
                : searcher.scan(text.view(), from, to, handler);
    }

    /**
     * Searches an input stream to its end, in constant memory, reporting matches as their bytes arrive. Offsets count
     * from the first byte read. The stream is not closed. An interrupt need not end a read that is blocked: to stop a
     * search of a socket's stream, close the socket or set a timeout on it.
     *
     * @param in the stream
     * @param order the order of the bits in each byte
     * @param handler receives the matches
     * @return the number of matches passed to the handler
     * @throws IOException if reading fails, after the matches found so far; or if the thread is interrupted
     */
    public long scan(InputStream in, BitOrder order, MatchHandler handler) throws IOException {
        return ChannelSearch.scan(searcher, in, order.isLsbFirst(), handler);
    }

    /**
     * Searches a blocking channel to its end, in constant memory, reporting matches as their bytes arrive. Offsets
     * count from the first byte read. The channel is not closed.
     *
     * @param channel the channel
     * @param order the order of the bits in each byte
     * @param handler receives the matches
     * @return the number of matches passed to the handler
     * @throws IOException if reading fails, after the matches found so far; or if the thread is interrupted
     * @throws IllegalArgumentException if the channel is non-blocking
     */
    public long scan(ReadableByteChannel channel, BitOrder order, MatchHandler handler) throws IOException {
        return ChannelSearch.scan(searcher, channel, order.isLsbFirst(), handler);
    }

    /**
     * Searches one split of a file for the matches that start in it, reading past its end as far as a pattern reaches.
     * Splits that cover a file report each of its matches exactly once, with offsets from the start of the file. If
     * matches may not overlap, a split also reads back to the start of any chain of overlapping matches that runs into
     * it. The channel's position is moved, and it is not closed.
     *
     * @param channel the whole file
     * @param order the order of the bits in each byte
     * @param fromByte the first byte of the split
     * @param toByte the byte after the split; it may lie past the end of the file
     * @param handler receives the matches
     * @return the number of matches passed to the handler
     * @throws IOException if reading fails or the file shrinks, after the matches found so far; if the channel cannot
     *     seek; if the file has content but gives its size as 0, as those in {@code /proc} do; or if the thread is
     *     interrupted
     * @throws IndexOutOfBoundsException unless {@code 0 <= fromByte <= toByte}
     */
    public long scanSplit(SeekableByteChannel channel, BitOrder order, long fromByte, long toByte, MatchHandler handler)
            throws IOException {
        return ChannelSearch.scanSplit(searcher, channel, order.isLsbFirst(), fromByte, toByte, handler);
    }

    /**
     * Searches a whole file on several threads, whatever the channel's position. The handler is called on the calling
     * thread, with the same matches in the same order as from one thread. Each task holds at most 1.2 MiB, and at most
     * 32 run at a time. The channel's position follows the progress of the search, and it is not closed.
     *
     * <p>It returns or throws only when none of its tasks is still reading, also after an early stop or an interrupt,
     * so the executor can then be shut down. Interrupting one of the executor's threads before that may close the
     * channel.
     *
     * @param channel the file
     * @param order the order of the bits in each byte
     * @param executor runs the tasks; the calling thread runs any that it rejects or has not started in time
     * @param parallelism the most tasks at a time, 1 to 1024; with 1 the executor is not used
     * @param handler receives the matches
     * @return the number of matches passed to the handler
     * @throws IOException if reading fails or the file shrinks, after the matches found so far; if the channel cannot
     *     seek; if the file has content but gives its size as 0, as those in {@code /proc} do; or if the thread is
     *     interrupted
     * @throws IllegalArgumentException if the parallelism is out of range
     */
    public long scanParallel(
            FileChannel channel, BitOrder order, Executor executor, int parallelism, MatchHandler handler)
            throws IOException {
        return scanParallel(channel, order, 0, 8 * channel.size(), executor, parallelism, handler);
    }

    /**
     * Searches a range of a file's bits on several threads. As in memory, and unlike {@link #scanSplit}, the range is
     * in bits and a match lies wholly in it. Offsets count from the start of the file. Everything else is the same as
     * for a {@linkplain #scanParallel(FileChannel, BitOrder, Executor, int, MatchHandler) whole file}.
     *
     * @param channel the file
     * @param order the order of the bits in each byte
     * @param fromBit the first bit of the range
     * @param toBit the bit after the range
     * @param executor runs the tasks; the calling thread runs any that it rejects or has not started in time
     * @param parallelism the most tasks at a time, 1 to 1024; with 1 the executor is not used
     * @param handler receives the matches
     * @return the number of matches passed to the handler
     * @throws IOException if reading fails or the file shrinks, after the matches found so far; if the channel cannot
     *     seek; if the file has content but gives its size as 0, as those in {@code /proc} do; or if the thread is
     *     interrupted
     * @throws IllegalArgumentException if the parallelism is out of range
     * @throws IndexOutOfBoundsException unless {@code 0 <= fromBit <= toBit <= 8 * channel.size()}
     */
    public long scanParallel(
            FileChannel channel,
            BitOrder order,
            long fromBit,
            long toBit,
            Executor executor,
            int parallelism,
            MatchHandler handler)
            throws IOException {
        return new ParallelSearch(searcher, channel, order.isLsbFirst(), handler)
                .scan(fromBit, toBit, executor, parallelism);
    }

    /**
     * Starts a search over a stream of chunks.
     *
     * @param handler receives the matches
     * @return the stream, at offset 0
     */
    public BitStream newStream(MatchHandler handler) {
        return new BitStream(new StreamSearch(searcher, MemberHandler.reportingTo(handler, members())));
    }

    /**
     * Returns the patterns, in the order given.
     *
     * @return an unmodifiable list
     */
    public List<BitPattern> patterns() {
        return patterns;
    }

    /**
     * Returns the bits that this finder looks for in the capture, for one pattern in one orientation. That is a single
     * encoded pattern, except under an NRZ code. There each run of fixed bits may have either polarity, and each encoded
     * pattern begins with its reference level.
     *
     * @param patternIndex the pattern's index in {@link #patterns()}
     * @param orientation one of the orientations that the finder searches for
     * @return an unmodifiable list
     * @throws IndexOutOfBoundsException if there is no such pattern
     * @throws IllegalArgumentException if the finder does not search for that orientation
     * @since 0.3.0
     */
    public List<BitPattern> encodedPatterns(int patternIndex, Orientation orientation) {
        Encoding encoding = members().encoding();
        if (!encoding.orientations().contains(orientation)) {
            throw new IllegalArgumentException(
                    "the finder searches for " + encoding.orientations() + ", and not for " + orientation);
        }
        return encoding.forms(patterns.get(patternIndex).needle(), orientation).stream()
                .map(BitPattern::new)
                .toList();
    }

    /**
     * Returns the engine that a search of an array would run on now. Under {@link Engine#AUTO} it can change once, to
     * SIMD. Each other kind of buffer runs scalar code until its own vector code is ready, and {@link #describe()} says
     * so.
     *
     * @return {@link Engine#SCALAR} or {@link Engine#SIMD}
     */
    public Engine engine() {
        return plan.engine();
    }

    /**
     * Describes the code that runs now and, if that is a fallback, gives the reason. The wording is for people and may
     * change.
     *
     * @return one line
     */
    public String describe() {
        return plan.describe();
    }

    /**
     * Runs this finder on sample text until the JIT has compiled its vector loops and its scalar code, for every kind
     * of buffer and both bit orders. The scalar code gets up to 2 seconds. The first call in a JVM takes a few seconds
     * in all and, for vector code, makes some hundred megabytes of short-lived garbage; later calls for similar finders
     * return at once.
     *
     * <p>It gives up on a loop after 20 seconds or 400 MiB of garbage, and does not throw: {@link #describe()} then
     * says what failed. A later call tries that loop again, within a tenth of those bounds.
     *
     * <p>Without this call, an {@link Engine#AUTO} finder has the loops that it needs compiled by one short-lived
     * daemon thread, for just the kinds of buffer that it meets. That makes garbage too, within the same bounds. The
     * system property {@code bitsift.backgroundWarmUp=false} turns the thread off. Loops are shared by all finders, so
     * a later finder starts on vector code, or takes another loop in place of one that failed. If its patterns and
     * their complements have over 4096 fixed bits in all, it first plans that code in the background.
     */
    public void warmUp() {
        plan.warmUp();
        SearchWarmUp.run(searcher, this::searchInEachWay);
    }

    /**
     * Compiles only the vector code that a search of such a text starts on, and waits until that is done. The
     * background thread does the same for an {@link Engine#AUTO} finder, and it takes a fraction of the time and
     * garbage of {@link #warmUp()}. Scalar code is not warmed, and {@code AUTO} leaves the loops for dense matches and
     * for fill to the background thread. This method does not throw, and does not retry a loop that has failed.
     *
     * @param like any text in the same kind of memory and the same bit order; it is not read
     * @since 0.2.0
     */
    public void warmUpFor(BitText like) {
        plan.settle(like.view().storage(), like.view().lsbFirst());
    }

    private void searchInEachWay(Bits sample, MatchHandler handler) {
        BitText text = new BitText(sample);
        indexOf(text);
        lastIndexOf(text);
        count(text);
        // The warm-up uses only one class of action, so that C2 can still inline the user's. A search with dense
        // matches gains more from that inlining than the recompilation costs.
        forEach(text, offset -> {});
        findInto(text, new long[2]);
        scan(text, handler);
    }

    /** Returns a value that is equal for two finders if they now run the same kernels and matchers. */
    Object codeKey() {
        return plan.codeKey();
    }

    Members members() {
        return searcher.members();
    }

    int alignment() {
        return searcher.alignment();
    }

    Searcher searcher() {
        return searcher;
    }

    /** Returns the number of patterns, or the one pattern, and {@link #describe()}. */
    @Override
    public String toString() {
        return "BitFinder[" + (patterns.size() == 1 ? patterns.get(0) : patterns.size() + " patterns") + ", "
                + describe() + "]";
    }

    /**
     * Collects a finder's options. A builder is not thread-safe. It can be changed and used again after
     * {@link #build()}.
     */
    public static final class Builder {
        private static final int MAX_HASH_BITS = 20;

        private final List<BitPattern> patterns;
        private Engine engine = Engine.AUTO;
        private Algorithm algorithm = Algorithm.AUTO;
        private int blockSize = Options.UNSET;
        private int hashBits = Options.UNSET;
        private int maxErrors;
        private int alignment = 1;
        private boolean overlapping = true;
        private boolean inverted;
        private LineCode code = LineCode.NONE;
        private boolean qpsk;

        private Builder(List<BitPattern> patterns) {
            this.patterns = patterns;
        }

        /**
         * Sets the engine.
         *
         * @param engine the engine; {@link Engine#AUTO} by default
         * @return this builder
         */
        public Builder engine(Engine engine) {
            this.engine = Objects.requireNonNull(engine, "engine");
            return this;
        }

        /**
         * Sets the algorithm.
         *
         * @param algorithm the algorithm; {@link Algorithm#AUTO} by default
         * @return this builder
         */
        public Builder algorithm(Algorithm algorithm) {
            this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
            return this;
        }

        /**
         * Sets the paper's k, which is 8 unless set. With {@link Algorithm#AUTO}, setting it selects
         * {@link Algorithm#SKIP}.
         *
         * @param blockSize 8, 16, 32 or 64 bits
         * @return this builder
         * @throws IllegalArgumentException for any other size
         */
        public Builder blockSize(int blockSize) {
            require(
                    blockSize >= 8 && blockSize <= 64 && Integer.bitCount(blockSize) == 1,
                    "the block size is 8, 16, 32 or 64",
                    blockSize);
            this.blockSize = blockSize;
            return this;
        }

        /**
         * Sets the paper's K: {@link Algorithm#HASH} shifts by a table of 2^K entries, for the K rightmost bits of a
         * block. By default K is k, but at most 16. With {@link Algorithm#AUTO}, setting it selects
         * {@link Algorithm#HASH}.
         *
         * @param hashBits 1 to 20, and at most the block size
         * @return this builder
         * @throws IllegalArgumentException if it is out of range
         */
        public Builder hashBits(int hashBits) {
            require(hashBits >= 1 && hashBits <= MAX_HASH_BITS, "hash bits are 1 to " + MAX_HASH_BITS, hashBits);
            this.hashBits = hashBits;
            return this;
        }

        /**
         * Lets a match differ from its pattern in some non-wildcard bits.
         *
         * @param maxErrors the most bits that may differ; 0 by default
         * @return this builder
         * @throws IllegalArgumentException if it is negative
         */
        public Builder maxErrors(int maxErrors) {
            require(maxErrors >= 0, "the number of errors is 0 or more", maxErrors);
            this.maxErrors = Math.min(maxErrors, BitPattern.MAX_LENGTH);
            return this;
        }

        /**
         * Keeps only matches whose offset is a multiple of a number. This rule is applied before the rule for overlap.
         *
         * @param alignment the number, 1 or more; 1 by default
         * @return this builder
         * @throws IllegalArgumentException if it is not positive
         */
        public Builder alignment(int alignment) {
            require(alignment >= 1, "the alignment is 1 or more", alignment);
            this.alignment = alignment;
            return this;
        }

        /**
         * Sets whether matches may overlap. If they may not, the leftmost match is kept and the search continues after
         * its end. Of several matches at that offset, the first pattern's is kept.
         *
         * @param overlapping whether matches may overlap; true by default
         * @return this builder
         */
        public Builder overlapping(boolean overlapping) {
            this.overlapping = overlapping;
            return this;
        }

        /**
         * Sets whether each pattern's complement is found as well, as when a signal's polarity is unknown.
         *
         * @param alsoInverted whether complements are found too; false by default
         * @return this builder
         */
        public Builder alsoInverted(boolean alsoInverted) {
            this.inverted = alsoInverted;
            return this;
        }

        /**
         * Sets the line code in which the text holds its data. The patterns are then given as data bits, and
         * {@link #alsoInverted} adds their complements before they are encoded.
         *
         * <p>An encoded pattern has at most {@value BitPattern#MAX_LENGTH} bits, and a finder has at most 2048 of them.
         * An NRZ code makes two of a pattern, and each run of wildcards between its fixed bits doubles that number.
         *
         * @param code the code; {@link LineCode#NONE} by default
         * @return this builder
         * @since 0.3.0
         */
        public Builder code(LineCode code) {
            this.code = Objects.requireNonNull(code, "code");
            return this;
        }

        /**
         * Sets whether the text is QPSK symbols, which a receiver may have mirrored and rotated. Each pattern is then
         * found in all eight {@linkplain Orientation orientations}, at any offset, and a {@link MatchHandler.Oriented}
         * learns which. Each orientation that matches is a match of its own, even if a symmetric pattern looks the same
         * in two.
         *
         * <p>QPSK takes at most 256 patterns, each with an even number of bits, and no line code. It includes the
         * complements, so {@link #alsoInverted} adds nothing.
         *
         * @param qpsk whether the bits are pairs (I, Q) of unknown orientation; false by default
         * @return this builder
         * @since 0.3.0
         */
        public Builder qpsk(boolean qpsk) {
            this.qpsk = qpsk;
            return this;
        }

        /**
         * Builds the finder.
         *
         * @return the finder
         * @throws IllegalArgumentException if the options are not offered together; the message says what is offered
         * @throws UnsupportedOperationException if {@link Engine#SIMD} cannot run here; the message gives the remedy
         */
        public BitFinder build() {
            List<Needle> needles = new ArrayList<>();
            for (BitPattern pattern : patterns) {
                needles.add(pattern.needle());
            }
            Members members = new Members(needles, new Encoding(code, qpsk, inverted), maxErrors);
            Plan plan = Plan.of(new Options(members, engine, algorithm, blockSize, hashBits));
            return new BitFinder(patterns, plan, Searcher.of(plan, members, alignment, overlapping));
        }

        private static void require(boolean valid, String rule, int value) {
            if (!valid) {
                throw new IllegalArgumentException(rule + ", not " + value);
            }
        }
    }
}
