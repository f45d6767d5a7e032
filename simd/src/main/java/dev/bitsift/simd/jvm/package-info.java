/**
 * Provides what vector code needs of the JVM: whether it can run, the vector width, and loads for each kind of storage.
 */
@NullMarked
package dev.bitsift.simd.jvm;

import org.jspecify.annotations.NullMarked;
