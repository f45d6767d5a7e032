/** Reads the input formats and pattern files. */
@NullMarked
package dev.bitsift.cli.input;

import org.jspecify.annotations.NullMarked;
