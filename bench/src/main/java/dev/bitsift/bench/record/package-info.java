/** The published record: what is measured for the manual, its raw results, and the writing of the pages. */
@NullMarked
package dev.bitsift.bench.record;

import org.jspecify.annotations.NullMarked;
