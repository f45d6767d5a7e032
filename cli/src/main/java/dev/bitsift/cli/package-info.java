/** The {@code bitsift} command. Its options and output are the interface; its classes are not. */
@NullMarked
package dev.bitsift.cli;

import org.jspecify.annotations.NullMarked;
