/**
 * The Spark data source {@code bitsift}.
 *
 * <p>A <em>split</em> is a range of one file's bytes, and owns the matches that start in it. A <em>partition</em> is
 * the splits that one task searches. The driver checks the options, lists the files and cuts them into partitions; a
 * task searches each of its splits a <em>step</em> of bytes at a time.
 */
@NullMarked
package dev.bitsift.spark;

import org.jspecify.annotations.NullMarked;
