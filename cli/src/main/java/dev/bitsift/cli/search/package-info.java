/** Holds what {@code find} and {@code frames} share: their common options, and the loop over their inputs. */
@NullMarked
package dev.bitsift.cli.search;

import org.jspecify.annotations.NullMarked;
