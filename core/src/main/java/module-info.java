/**
 * Finds a pattern of bits in a text of bits, at any bit offset. Start at {@link dev.bitsift.BitFinder}.
 *
 * @uses dev.bitsift.internal.vector.VectorKernels
 */
module dev.bitsift {
    requires static org.jspecify;

    exports dev.bitsift;
    exports dev.bitsift.internal.bits to
            dev.bitsift.simd;
    exports dev.bitsift.internal.jit to
            dev.bitsift.simd;
    exports dev.bitsift.internal.kernel to
            dev.bitsift.simd;
    exports dev.bitsift.internal.match to
            dev.bitsift.simd;
    exports dev.bitsift.internal.paper to
            dev.bitsift.simd;
    exports dev.bitsift.internal.vector to
            dev.bitsift.simd;

    uses dev.bitsift.internal.vector.VectorKernels;
}
