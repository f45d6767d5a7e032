/**
 * The algorithms of S. Faro and T. Lecroq, "Efficient Pattern Matching on Binary Strings", and its Boyer-Moore baseline.
 * Each is written once for all k, and its comments give the line numbers of the paper's figure.
 *
 * <table>
 *   <caption>Where to find each part of the paper</caption>
 *   <tr><td>Patt, Mask and Last; Figures 1 and 2(A)<td>{@link dev.bitsift.internal.paper.Preprocess}
 *   <tr><td>The text T, and Equation 1<td>{@link dev.bitsift.internal.paper.Blocks}
 *   <tr><td>Figure 2(B)<td>{@link dev.bitsift.internal.paper.BinaryNaive}
 *   <tr><td>Figure 3<td>{@link dev.bitsift.internal.paper.BinaryHash}
 *   <tr><td>Figure 4<td>{@link dev.bitsift.internal.paper.BinarySkip}
 * </table>
 *
 * <p>As in the paper, the text has n bits, the pattern m and a block k. A <em>shift</em> s is the bit of the text at
 * which the pattern is laid, and a <em>factor</em> is k neighbouring bits of the pattern.
 *
 * <p>The searches differ from the figures in one way. Each takes its most common step, such as passing an empty bucket,
 * in an inner {@code while} of its own. C2 keeps the few values of such a loop in registers, which makes the search up to
 * three times as fast.
 */
@NullMarked
package dev.bitsift.internal.paper;

import org.jspecify.annotations.NullMarked;
