/** Has JMH or Hyperscan's driver measure the cells of a table. */
@NullMarked
package dev.bitsift.bench.run;

import org.jspecify.annotations.NullMarked;
