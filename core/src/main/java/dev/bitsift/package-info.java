/**
 * Holds the whole API. Build a {@link dev.bitsift.BitFinder} from a {@link dev.bitsift.BitPattern}, then search a
 * {@link dev.bitsift.BitText}, a {@link dev.bitsift.BitStream} or a file. A {@link dev.bitsift.BitView} wraps packets
 * without garbage, and a {@link dev.bitsift.FrameSync} cuts a stream into frames. No argument or result is ever null.
 */
@NullMarked
package dev.bitsift;

import org.jspecify.annotations.NullMarked;
