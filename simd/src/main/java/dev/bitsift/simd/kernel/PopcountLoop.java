package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.bitsift.simd.jvm.Operators;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * The loop of {@link Popcounts}. It finds a candidate where, over the eight shifts, the least count of errors passes
 * for the pattern or the greatest passes for its complement. There is a subclass for each number of columns, so that C2
 * sees it as a constant.
 */
abstract class PopcountLoop extends Loop {
    static final class Two extends PopcountLoop {
        @Override
        int columns() {
            return 2;
        }
    }

    static final class Three extends PopcountLoop {
        @Override
        int columns() {
            return 3;
        }
    }

    static final class Four extends PopcountLoop {
        @Override
        int columns() {
            return 4;
        }
    }

    /** Serves any pattern but one of two to four whole bytes. Reading Mask costs a third of the speed. */
    static final class Masked extends PopcountLoop {
        @Override
        int columns() {
            return 4;
        }

        @Override
        ByteVector differing(ByteVector column, int[] tables, int n) {
            return xor(column, each(tables[n])).and(each(tables[n + 1]));
        }
    }

    abstract int columns();

    /** Returns the bits in which a column differs from the entry of Patt at index {@code n}. */
    ByteVector differing(ByteVector column, int[] tables, int n) {
        return xor(column, each(tables[n]));
    }

    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        Popcounts counts = (Popcounts) input;
        int[] tables = counts.tables;
        int tablesPerShift = 1 + 2 * columns();
        ByteVector fixedBits = ByteVector.broadcast(SPECIES, counts.fixedBits);
        for (int at = from; at < to; at += BYTES) {
            ByteVector last = load(text, at + columns());
            ByteVector firstXorLast = xor(load(text, at), last);
            ByteVector second = load(text, at + 1);
            ByteVector third = load(text, at + 2);
            ByteVector fourth = load(text, at + columns() - 1);
            ByteVector least = fixedBits;
            ByteVector greatest = ByteVector.broadcast(SPECIES, (byte) 0);
            for (int n = 0; n < 8 * tablesPerShift; n += tablesPerShift) {
                ByteVector ends = xor(firstXorLast.and(each(tables[n])), last);
                ByteVector sum = errors(ends, tables, n + 1).add(errors(second, tables, n + 3));
                if (columns() > 2) {
                    sum = sum.add(errors(third, tables, n + 5));
                }
                if (columns() > 3) {
                    sum = sum.add(errors(fourth, tables, n + 7));
                }
                least = least.min(sum);
                greatest = greatest.max(sum);
            }
            VectorMask<Byte> passing = least.min(fixedBits.sub(greatest)).compare(LE, counts.maxErrors);
            if (passing.anyTrue()) {
                return (long) at - from + first(passing);
            }
        }
        return (long) to - from;
    }

    /**
     * Returns a vector filled with these four bytes. They come as an int because x86 can fill a vector from an int in
     * memory, but needs a further instruction for a byte.
     */
    static ByteVector each(int bytes) {
        return asBytes(IntVector.broadcast(Vectors.INTS, bytes));
    }

    private ByteVector errors(ByteVector column, int[] tables, int n) {
        return differing(column, tables, n).lanewise(Operators.BIT_COUNT);
    }
}
