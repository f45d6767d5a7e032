/** The JMH benchmark, and how the suites launch it. */
@NullMarked
package dev.bitsift.bench.jmh;

import org.jspecify.annotations.NullMarked;
