/** What vector code needs of the JVM: whether it can run, the width, loads for each kind of storage, and copies of loops. */
@NullMarked
package dev.bitsift.simd.jvm;

import org.jspecify.annotations.NullMarked;
