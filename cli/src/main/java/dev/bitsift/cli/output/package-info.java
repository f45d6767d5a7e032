/** Writes results on standard output. */
@NullMarked
package dev.bitsift.cli.output;

import org.jspecify.annotations.NullMarked;
