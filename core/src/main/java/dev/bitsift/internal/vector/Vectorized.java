package dev.bitsift.internal.vector;

/**
 * A kernel that runs vector code.
 *
 * @param speed the kernel's speed, as {@link dev.bitsift.internal.kernel.Kernel} defines it
 */
public record Vectorized<T>(T code, double speed, LoopNeeds loops) {}
