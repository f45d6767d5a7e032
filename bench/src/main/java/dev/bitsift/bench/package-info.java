/** The {@code bench} command. Nothing in this module is API. */
@NullMarked
package dev.bitsift.bench;

import org.jspecify.annotations.NullMarked;
