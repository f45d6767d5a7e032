/** The definition of a stream's frames, to which the frame synchronizer is held. */
@NullMarked
package dev.bitsift.verify.frames;

import org.jspecify.annotations.NullMarked;
