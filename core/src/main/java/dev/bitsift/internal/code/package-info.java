/**
 * Line codes and QPSK. The capture is never decoded as a whole. Instead {@code Encoding} turns each pattern into the forms
 * that it can take in the capture, the finder searches for those, and the decoders turn only the frames back into data.
 */
@NullMarked
package dev.bitsift.internal.code;

import org.jspecify.annotations.NullMarked;
