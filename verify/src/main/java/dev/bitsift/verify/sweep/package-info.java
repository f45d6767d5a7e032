/**
 * The checks on long texts: of finders, through the public API only, and of a user's search. Not exported.
 *
 * <p>A search works through a long text in pieces. A <i>cut</i> is a place where one piece ends, and where a match is
 * easily lost or repeated. This package knows none of them: it <i>plants</i> copies of a pattern in a
 * <i>background</i>, at the distances where cuts tend to be, so that it covers new cuts too.
 *
 * <p>Every long text is a {@code PlantedText}, and {@code Cuts} says where its plants go. {@code LongCheck} runs a
 * {@code Sweep} over such texts for each finder, and {@code LongTexts} chooses whole ones for a user's search.
 */
@NullMarked
package dev.bitsift.verify.sweep;

import org.jspecify.annotations.NullMarked;
