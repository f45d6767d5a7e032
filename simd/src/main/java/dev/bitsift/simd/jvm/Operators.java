package dev.bitsift.simd.jvm;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.MUL;
import static jdk.incubator.vector.VectorOperators.NEG;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.SUB;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;

/**
 * Uses each operator of the loops once, before the JIT has compiled any of the Vector API.
 *
 * <p>The API caches an operator's code on first use, and a first use from compiled code is a deoptimization. C2 counts
 * those again for every operation in a loop. At {@code -XX:PerMethodTrapLimit} it stops leaving out branches that are
 * never taken, and on JDK 17 the index check of a lookup then boxes its vector permanently.
 */
public final class Operators {
    private static final int CHECK_BATCHES = 16;
    private static final int CHECKS_A_BATCH = 256;
    private static final long PAUSE_NANOS = 800_000;

    /** The population count operator. JDK 17 lacks it, so there this field holds a placeholder that no loop may use. */
    public static final VectorOperators.Unary BIT_COUNT = findBitCount();

    private Operators() {}

    private static VectorOperators.Unary findBitCount() {
        try {
            return (VectorOperators.Unary)
                    VectorOperators.class.getField("BIT_COUNT").get(null);
        } catch (ReflectiveOperationException absent) {
            return NEG;
        }
    }

    public static boolean hasBitCount() {
        return !BIT_COUNT.equals(NEG);
    }

    public static void resolve() {
        resolve(Vectors.SPECIES.zero());
        resolve(Vectors.SPECIES.withLanes(short.class).zero());
        resolve(Vectors.SPECIES.withLanes(int.class).zero());
        resolve(Vectors.SPECIES.withLanes(long.class).zero());
        profileIndexCheck();
    }

    /**
     * Runs the index check of a lookup until it has a profile. The branch for bad indexes boxes the vector, and C2
     * leaves that branch out only after 1,000 profiled checks. All species share the profile, so this uses a small one,
     * which is the cheapest. The pauses let C1 compile the code that does the profiling.
     */
    private static void profileIndexCheck() {
        VectorShuffle<Byte> indexes = VectorShuffle.iota(ByteVector.SPECIES_64, 0, 1, true);
        for (int batch = 0; batch < CHECK_BATCHES; batch++) {
            for (int i = 0; i < CHECKS_A_BATCH; i++) {
                indexes.checkIndexes();
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private static <E> void resolve(Vector<E> zero) {
        for (VectorOperators.Binary operator : List.of(AND, OR, XOR, ADD, SUB, MUL, MIN, MAX)) {
            zero.lanewise(operator, zero).lanewise(operator, 0);
        }
        // Never shift by a vector. Once that branch is in the profile, C2 may box any other operation of a large loop.
        zero.lanewise(LSHL, 1).lanewise(LSHR, 1);
        // This loads the species' shuffle class. Code that C2 compiled while there was only one such class is thrown
        // away when a second is loaded.
        zero.selectFrom(zero);
        zero.lanewise(BIT_COUNT).lanewise(NEG).reduceLanesToLong(ADD);
        zero.reduceLanesToLong(OR);
        zero.reduceLanesToLong(MIN);
    }
}
