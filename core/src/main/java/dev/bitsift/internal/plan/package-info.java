/** Picks what runs for a finder, finds out whether vector code can, and gets it compiled. */
@NullMarked
package dev.bitsift.internal.plan;

import org.jspecify.annotations.NullMarked;
