/**
 * The frame synchronizer. A <i>sync</i> is a match of a finder. The next is <i>due</i> one frame length on. A
 * <i>candidate</i> is a sync that is not yet confirmed by those due after it. An <i>offset</i> counts bits of the
 * stream.
 *
 * <p>{@code FrameStream} takes the chunks and shows them through a {@code Tape}. {@code Hunt} reads the tape until it
 * confirms a candidate, {@code Contest} picks the best that overlaps it, and {@code Lock} reads from there until too many
 * syncs fail.
 */
@NullMarked
package dev.bitsift.internal.frames;

import org.jspecify.annotations.NullMarked;
