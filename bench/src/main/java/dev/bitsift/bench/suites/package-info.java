/** The commands. Each says which cells its tables have, and leaves the timing to JMH. */
@NullMarked
package dev.bitsift.bench.suites;

import org.jspecify.annotations.NullMarked;
