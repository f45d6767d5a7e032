/** The {@code find} command. */
@NullMarked
package dev.bitsift.cli.find;

import org.jspecify.annotations.NullMarked;
