/** Vector API kernels for bitsift. There is no API here: {@code dev.bitsift} finds the kernels as a service. */
module dev.bitsift.simd {
    requires dev.bitsift;
    requires jdk.management;
    // Static, so that an application still starts, on the scalar engine, without --add-modules.
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    provides dev.bitsift.internal.vector.VectorKernels with
            dev.bitsift.simd.SimdKernels;
}
