/** Hold your own bit search to an oracle with {@link dev.bitsift.verify.CrossCheck}. */
@NullMarked
package dev.bitsift.verify;

import org.jspecify.annotations.NullMarked;
