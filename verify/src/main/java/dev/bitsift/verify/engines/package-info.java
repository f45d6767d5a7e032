/** Checks bitsift's own engines against the oracle, through the public API only. This package is not exported. */
@NullMarked
package dev.bitsift.verify.engines;

import org.jspecify.annotations.NullMarked;
