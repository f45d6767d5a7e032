/**
 * The {@code guess} command. A <i>reading</i> is a decoding of the input, a variant of the pattern, a coding and a
 * polarity.
 */
@NullMarked
package dev.bitsift.cli.guess;

import org.jspecify.annotations.NullMarked;
