/**
 * Runs the paper's algorithms in vector lanes. A <em>lane</em> holds one block of text, so a vector compares an entry
 * of Patt and Mask with many starts at once. A <em>row</em> of those tables is the pattern at one shift, and a
 * <em>column</em> is one block of every row.
 */
@NullMarked
package dev.bitsift.simd.lanes;

import org.jspecify.annotations.NullMarked;
