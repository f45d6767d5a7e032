/** The {@code frames} command. */
@NullMarked
package dev.bitsift.cli.frames;

import org.jspecify.annotations.NullMarked;
