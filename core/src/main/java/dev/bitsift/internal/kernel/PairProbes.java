package dev.bitsift.internal.kernel;

/**
 * Probes of two bytes, whose short stride leaves no time for a hash. The low 15 bits of a pair pick a byte of the
 * table. Bit 0 of that byte is set if some factor has those 15 bits. Bit 1 is set if such a factor has a 0 as its
 * remaining bit, and bit 2 if it has a 1.
 *
 * <p>Preparation: one step a factor. Memory: 32 KiB.
 */
final class PairProbes extends StridedProbes {
    static final int WIDTH = 16;
    static final int MAX_STRIDE = 9;
    private static final int INDEX_BITS = 15;
    static final int SLOTS = 1 << INDEX_BITS;

    private final byte[] table = new byte[SLOTS];

    PairProbes(ProbeLayout layout, boolean lsbFirst) {
        super(layout);
        layout.addFactorsTo(this, lsbFirst);
    }

    @Override
    void add(long factor) {
        table[(int) factor & (SLOTS - 1)] |= (byte) (1 | (2 << (factor >>> INDEX_BITS)));
    }

    @Override
    long glance(long bytes) {
        // Masking by the length spares a bounds check.
        return table[(int) bytes & (table.length - 1)];
    }

    @Override
    boolean passes(long bytes) {
        return (glance(bytes) & (2 << ((bytes >>> INDEX_BITS) & 1))) != 0;
    }
}
