/**
 * The check on long texts: of finders, through the public API only, and of a user's search. Not exported.
 *
 * <p>A search works through a long text in pieces. A <i>cut</i> is a place where one piece ends, and where a match is
 * easily lost or repeated. This package knows none of them: it <i>plants</i> copies of a pattern in a
 * <i>background</i>, at the distances where cuts tend to be, so that it covers new cuts too.
 *
 * <p>A {@code Sweep} does all the planting, and hands each {@code Trial} to the search under test. {@code LongCheck}
 * chooses the sweeps for finders, and {@code UserSweeps} those for a user's search.
 */
@NullMarked
package dev.bitsift.verify.sweep;

import org.jspecify.annotations.NullMarked;
