package dev.bitsift.simd.jvm;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector width, and what follows from it. */
public final class Vectors {
    // Wider vectors exist on SVE, but the tables have 64 entries at most.
    public static final VectorSpecies<Byte> SPECIES =
            ByteVector.SPECIES_PREFERRED.length() > 64 ? ByteVector.SPECIES_512 : ByteVector.SPECIES_PREFERRED;
    public static final VectorSpecies<Short> SHORTS = SPECIES.withLanes(short.class);
    public static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
    public static final VectorSpecies<Long> LONGS = SPECIES.withLanes(long.class);
    public static final int BYTES = SPECIES.length();

    /** A lookup table fills one vector, so this many bits of a byte select from it. */
    public static final int INDEX_BITS = Integer.numberOfTrailingZeros(BYTES);

    public static final byte INDEX = (byte) (BYTES - 1);
    /** The lowest of the bits that a lookup of a byte's high bits takes. */
    public static final int HIGH = 8 - INDEX_BITS;

    public static final ByteVector LANE_NUMBERS = ByteVector.zero(SPECIES).addIndex(1);

    /** Whether 64 bytes are looked up with one instruction. AVX2 takes five for 32, and AVX-512 without VBMI is no better. */
    public static final boolean WIDE_LOOKUPS = BYTES == 64 && Jvm.hasVbmi();
    /** Whether, beyond that, the JDK does not check a lookup's indexes. */
    public static final boolean CHEAP_LOOKUPS = WIDE_LOOKUPS && !Jvm.checksLookupIndexes();

    // The weaver casts to these, and finds them by name.
    public static final Class<?> BYTE = SPECIES.vectorType();
    public static final Class<?> SHORT = SHORTS.vectorType();
    public static final Class<?> INT = INTS.vectorType();
    public static final Class<?> LONG = LONGS.vectorType();
    public static final Class<?> BYTE_MASK = SPECIES.maskType();
    public static final Class<?> SHORT_MASK = SHORTS.maskType();
    public static final Class<?> INT_MASK = INTS.maskType();
    public static final Class<?> LONG_MASK = LONGS.maskType();

    private Vectors() {}

    /** A loop's speed here, from that with AVX2. A rule and no timing, so that one machine always runs the same kernel. */
    public static double speed(double withAvx2) {
        return withAvx2 * (WIDE_LOOKUPS ? 2 : BYTES == 16 ? 0.75 : 1);
    }
}
