/** Chooses the kernel and matcher that a finder runs, and moves {@code AUTO} from scalar code to vector code. */
@NullMarked
package dev.bitsift.internal.plan;

import org.jspecify.annotations.NullMarked;
