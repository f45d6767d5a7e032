/** Lets you check your own bit search against an oracle, with {@link dev.bitsift.verify.CrossCheck}. */
@NullMarked
package dev.bitsift.verify;

import org.jspecify.annotations.NullMarked;
