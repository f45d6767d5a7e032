package dev.bitsift.internal.kernel;

/**
 * Every speed and cost by which a kernel is chosen or given up. Time is in nanoseconds: a cost is the time of one event,
 * and a speed is in bytes of random text a nanosecond, which is GB/s.
 *
 * <p>The figures are a model, scaled so that Shift-Or runs at 2 GB/s. Only their ratios decide anything, so divide a new
 * measurement by that of Shift-Or on the same machine, and double it. Nothing is timed at run time, so that one machine
 * always runs the same kernel.
 *
 * <p>Each comment ends with the benchmark that measures the figure, as a class and its parameters. For example,
 * {@code [DefaultSearch engine=SCALAR patterns=24]} is {@code ./bitsift bench jmh DefaultSearch -p engine=SCALAR -p
 * patterns=24}. No benchmark times an event alone, so a cost names a search that spends much of its time on that event.
 */
public final class Costs {
    // The speeds of scalar kernels.

    /** Shift-Or makes one lookup a byte. [DefaultSearch engine=SCALAR patterns=12 call=COUNT] */
    public static final double SHIFT_OR_SPEED = 2;

    /** Shift-Add reads five bytes of a window. [DefaultSearch engine=SCALAR patterns=32 errors=4] */
    public static final double SHORT_SHIFT_ADD_SPEED = 1.1;

    /** Shift-Add reads all eight bytes of a window. [DefaultSearch engine=SCALAR patterns=56 errors=8] */
    public static final double LONG_SHIFT_ADD_SPEED = 0.5;

    /** Population counts test one pattern in one polarity. [DefaultSearch engine=SCALAR patterns=33x32 errors=4] */
    public static final double POPCOUNT_SPEED = 0.2;

    /** A set's prefixes are hashed at every start, to verify wide probes. [DefaultSearch engine=SCALAR patterns=1024x40] */
    public static final double PREFIX_SPEED = 0.3;

    // The costs of one lookup, in the scalar kernels whose speed follows from the size of their stride or table.

    /** A probe of two bytes is looked up for one pattern. [DefaultSearch engine=SCALAR patterns=32] */
    public static final double PAIR_PROBE = 0.3;

    /** A probe of two bytes is looked up for a set. [DefaultSearch engine=SCALAR patterns=8x32] */
    public static final double SET_PROBE = 0.4;

    /** A wider probe tests one bit of a Bloom filter. [DefaultSearch engine=SCALAR patterns=200] */
    public static final double SPARSE_PROBE = 0.55;

    /** A wider probe tests two bits of a Bloom filter. [DefaultSearch engine=SCALAR patterns=200 text=90] */
    public static final double HASHED_PROBE = 0.85;

    /** A byte between two probes is brought into the cache. [DefaultSearch engine=SCALAR patterns=2000] */
    public static final double BYTE_FETCHED = 0.0035;

    /** Shift-Or on pairs looks up one pair. [DefaultSearch engine=SCALAR patterns=8x20] */
    public static final double PAIR_LOOKUP = 0.3;

    /** Each KiB of its table adds this much to that lookup. [DefaultSearch engine=SCALAR patterns=1024x32] */
    public static final double PAIR_LOOKUP_PER_KIB = 0.002;

    // The costs of a candidate. A false positive has three, because it takes one of three paths.

    /** The probes of a set rule out a candidate without returning. [DefaultSearch engine=SCALAR patterns=32x32] */
    public static final double SET_PROBE_FALSE_POSITIVE = 20;

    /** A kernel returns, one window is verified, and the kernel starts again. [DefaultSearch patterns=14] */
    public static final double FALSE_POSITIVE = 27.5;

    /**
     * Probes, or Shift-Or on pairs, leave their unrolled loop, locate the candidate, return, and start again.
     * [DefaultSearch engine=SCALAR patterns=64x16]
     */
    public static final double PROBE_FALSE_POSITIVE = 40;

    /** A set's prefixes are hashed at the starts of one byte. [DefaultSearch engine=SCALAR patterns=64x8] */
    public static final double PREFIX_TEST = 20;

    /** The first words of a pattern are compared at one start. [DefaultSearch engine=SCALAR patterns=200 errors=25] */
    public static final double COMPARISON = 7.5;

    /** Each further byte of a pattern is compared. [WorstCase m=32768 inverted=true flaw=MIDDLE] */
    public static final double BYTE_COMPARED = 0.5;

    /** A set starts the matcher of one member. [Fill way=AUTO patterns=0xAAAAAAAA2D01..08 text=0xAA] */
    public static final double MATCHER_START = 15;

    /**
     * The speed of a vector loop on each kind of machine. To measure with AVX2 on a wider CPU, add {@code
     * -jvmArgsAppend -XX:UseAVX=2}. A search runs the first prefilter that suits its pattern and the machine.
     *
     * @param narrow the speed with 128-bit vectors, or 0 if the loop cannot run on them
     * @param avx2 the speed with AVX2, or with AVX-512 that lacks VBMI
     * @param vbmi the speed with AVX-512 VBMI, on a JDK that checks the indexes of a lookup
     * @param vbmiUnchecked the speed with AVX-512 VBMI from JDK 24 on, where a lookup is one instruction
     */
    public record VectorSpeed(double narrow, double avx2, double vbmi, double vbmiUnchecked) {}

    /** The pair prefilter needs 512-bit vectors. [DefaultSearch engine=SIMD patterns=CCSDS] */
    public static final VectorSpeed PAIR_PREFILTER = new VectorSpeed(0, 32, 64, 64);

    /** The factor prefilter takes its place with AVX2. [DefaultSearch engine=SIMD patterns=CCSDS] */
    public static final VectorSpeed FACTOR_PREFILTER = new VectorSpeed(0, 22, 44, 44);

    /** The row prefilter tests two whole bytes. It is chosen with AVX2. [DefaultSearch engine=SIMD patterns=24] */
    public static final VectorSpeed TWO_BYTES_PREFILTER = new VectorSpeed(12, 16, 32, 32);

    /** The row prefilter tests a byte and the bits on its two sides. [DefaultSearch engine=SIMD patterns=IRIG16] */
    public static final VectorSpeed ENDS_PREFILTER = new VectorSpeed(7.5, 10, 20, 20);

    /** Divide this by the field prefilter's three or six lookups. [DefaultSearch engine=SIMD patterns=H264] */
    public static final VectorSpeed FIELD_LOOKUP = new VectorSpeed(24, 32, 64, 108);

    /** Divide this by the bytes of a window that is tested whole. [DefaultSearch engine=SIMD patterns=4 call=COUNT] */
    public static final VectorSpeed WINDOW_BYTE = new VectorSpeed(12, 16, 32, 32);

    /** Divide this by the error counters' steps of four lookups. [DefaultSearch engine=SIMD patterns=96 errors=8] */
    public static final VectorSpeed ERROR_COUNTER_STEP = new VectorSpeed(5.1, 6.8, 14.6, 23);

    /**
     * Divide this by the columns of a population count, which takes one instruction with AVX-512 and otherwise seven.
     * [DefaultSearch engine=SIMD patterns=32 errors=4 inverted=true]
     */
    public static final VectorSpeed POPCOUNT_COLUMN = new VectorSpeed(4.05, 5.4, 27.2, 27.2);

    /** Only AVX-512 has enough registers for the tables of a set's kernel. [DefaultSearch engine=SIMD patterns=8x32] */
    public static final VectorSpeed SET_KERNEL = new VectorSpeed(2, 2, 10, 10);

    // Ratios. Each compares two costs that change together from one machine to the next, and so has no unit of time.

    /** Leaving a kernel takes as long as counting the matches in this many bytes. [DefaultSearch patterns=12 call=COUNT] */
    public static final int BYTES_COUNTED_PER_CANDIDATE = 512;

    /** Leaving a kernel takes as long as making the bitmap of this many bytes. [DefaultSearch patterns=11] */
    public static final int BYTES_MAPPED_PER_CANDIDATE = 256;

    /**
     * Entering and leaving a kernel take as long as Shift-Or takes to decide this many words. [Packets.indexOf bytes=40;
     * Fill way=AUTO patterns=0x55555555555555D5 text=0x55]
     */
    public static final int WORDS_PER_KERNEL_CALL = 3;

    /**
     * A false positive of the error counters takes as long as testing this many pairs of groups in a vector.
     * [DefaultSearch engine=SIMD patterns=48 errors=8]
     */
    public static final double GROUP_PAIRS_PER_FALSE_POSITIVE = 24;

    /**
     * A vector that passes the field prefilter's first test takes as long as this many lookups. [DefaultSearch
     * engine=SIMD patterns=24 text=70]
     */
    public static final double LOOKUPS_PER_PASSING_VECTOR = 75;

    /**
     * The time of a set's n vector kernels grows as n to this power, since the false positives of each cut the others'
     * blocks short. [DefaultSearch engine=SIMD patterns=32x32,128x32]
     */
    public static final double SET_KERNELS_EXPONENT = 1.3;

    // Ratios by which the paper's algorithms hand over to vector lanes. Each compares with one shift of Binary-Hash.

    /** Lanes compare all the starts in one vector in the time of this many shifts. [WordSizes algorithm=NAIVE k=8] */
    public static final int SHIFTS_PER_VECTOR = 4;

    /** A hand-over to the lanes takes as long as this many shifts. [WordSizes algorithm=HASH engine=SIMD m=100] */
    public static final int SHIFTS_PER_HAND_OVER = 16;

    /** A comparison of Hash ends in a mispredicted branch. [WordSizes algorithm=HASH k=8 zeros=90] */
    public static final int SHIFTS_PER_COMPARISON = 4;

    /** Skip reaches a bucket through two mispredicted branches. [WordSizes algorithm=SKIP k=8 m=100] */
    public static final int SHIFTS_PER_BUCKET = 4;

    /** Skip rules out this many of a bucket's candidates in the time of a shift. [WordSizes algorithm=SKIP k=8 zeros=90] */
    public static final int CANDIDATES_PER_SHIFT = 3;

    private Costs() {}
}
