package dev.bitsift.simd.jvm;

import dev.bitsift.internal.kernel.Costs;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/** Holds the vector width, and the constants that follow from it. */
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
    /** The shift that turns a byte's high bits into an index for a lookup. */
    public static final int HIGH = 8 - INDEX_BITS;

    public static final ByteVector LANE_NUMBERS = ByteVector.zero(SPECIES).addIndex(1);

    /**
     * True if one instruction looks up 64 bytes. AVX2 takes five instructions for 32 bytes, and AVX-512 without VBMI is
     * no better.
     */
    public static final boolean WIDE_LOOKUPS = BYTES == 64 && Jvm.hasVbmi();
    /** True if lookups are wide and the JDK also does not check their indexes. */
    public static final boolean CHEAP_LOOKUPS = WIDE_LOOKUPS && !Jvm.checksLookupIndexes();

    // The weaver casts vectors to these classes, and finds the fields by name.
    public static final Class<?> BYTE = SPECIES.vectorType();
    public static final Class<?> SHORT = SHORTS.vectorType();
    public static final Class<?> INT = INTS.vectorType();
    public static final Class<?> LONG = LONGS.vectorType();
    public static final Class<?> BYTE_MASK = SPECIES.maskType();
    public static final Class<?> SHORT_MASK = SHORTS.maskType();
    public static final Class<?> INT_MASK = INTS.maskType();
    public static final Class<?> LONG_MASK = LONGS.maskType();

    private Vectors() {}

    /** Returns a loop's speed on this machine. */
    public static double speed(Costs.VectorSpeed speed) {
        if (WIDE_LOOKUPS) {
            return CHEAP_LOOKUPS ? speed.vbmiUnchecked() : speed.vbmi();
        }
        return BYTES == 16 ? speed.narrow() : speed.avx2();
    }
}
