package dev.bitsift.simd.jvm;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector width, and the classes of vectors.
 *
 * <p>C2 keeps a vector in a register only if it knows the vector's class at every call. It cannot see that class for
 * factories, reinterpretations and loop variables, nor for any result once a method has grown past its inlining budget
 * of about 40 operations. It then goes by a type profile, which depends on timing: on JDK 17 a large loop came out
 * allocating for good in up to half of all JVMs. So the loops cast every result to its class, which compiles to nothing.
 */
public final class Vectors {
    // Wider vectors exist on SVE, but the tables have 64 entries at most.
    public static final VectorSpecies<Byte> SPECIES =
            ByteVector.SPECIES_PREFERRED.length() > 64 ? ByteVector.SPECIES_512 : ByteVector.SPECIES_PREFERRED;

    public static final int BYTES = SPECIES.length();
    public static final Class<? extends ByteVector> BYTE = classOf(SPECIES, ByteVector.class);
    public static final Class<? extends ShortVector> SHORT = classOf(SPECIES.withLanes(short.class), ShortVector.class);
    public static final Class<? extends IntVector> INT = classOf(SPECIES.withLanes(int.class), IntVector.class);
    public static final Class<? extends LongVector> LONG = classOf(SPECIES.withLanes(long.class), LongVector.class);

    /** A lookup table fills one vector, so this many bits of a byte select from it. */
    public static final int INDEX_BITS = Integer.numberOfTrailingZeros(BYTES);

    public static final Class<? extends VectorMask<Byte>> MASK = SPECIES.maskType();

    /**
     * Each lane's number. With the sign bit set in the lanes that pass, the least of them stands in for {@code firstTrue},
     * which allocates on ARM with JDK 17, and for a blend, which does so at 512 bits on JDK 17 and 21.
     */
    public static final ByteVector LANE_NUMBERS = ByteVector.zero(SPECIES).addIndex(1);

    private Vectors() {}

    private static <V extends Vector<E>, E> Class<? extends V> classOf(VectorSpecies<E> species, Class<V> type) {
        return species.vectorType().asSubclass(type);
    }
}
