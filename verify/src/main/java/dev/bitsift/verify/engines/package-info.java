/** Holds bitsift's own engines to the oracle, through the public API only. Not exported. */
@NullMarked
package dev.bitsift.verify.engines;

import org.jspecify.annotations.NullMarked;
