/**
 * The frame synchronizer. A <i>sync</i> is a match of a finder, and the next one is <i>due</i> one frame length later. An
 * <i>offset</i> counts bits from the start of the stream. There are four states:
 *
 * <ul>
 *   <li>In <i>search</i>, the finder looks for any sync, which becomes the <i>candidate</i>.
 *   <li>In <i>check</i>, the syncs that are due after the candidate must match. If they do, it is <i>confirmed</i>.
 *   <li>In <i>lock</i>, each sync that matches where it is due gives a frame.
 *   <li>In <i>flywheel</i>, a sync has been missed, and the lock is kept in the hope that a later one matches.
 * </ul>
 *
 * <p>{@code FrameStream} takes the chunks, and runs a {@code Framer} on an {@code InputBuffer}. {@code PeriodicFramer} has all
 * four states, in {@code Search}, {@code Check} and {@code Lock}, and lets {@code BestSync} choose the sync to lock on.
 * {@code BurstFramer} only searches, and reads each frame's length from the frame. {@code Delivery} decodes the frames.
 */
@NullMarked
package dev.bitsift.internal.frames;

import org.jspecify.annotations.NullMarked;
