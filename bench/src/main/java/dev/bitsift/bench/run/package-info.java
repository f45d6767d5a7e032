/** Measures the cells of a table with JMH or with the driver of Hyperscan, and keeps the results. */
@NullMarked
package dev.bitsift.bench.run;

import org.jspecify.annotations.NullMarked;
