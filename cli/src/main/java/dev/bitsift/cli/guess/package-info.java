/** The {@code guess} command. A <i>reading</i> is a layout of the input, a spelling of the pattern and a polarity. */
@NullMarked
package dev.bitsift.cli.guess;

import org.jspecify.annotations.NullMarked;
