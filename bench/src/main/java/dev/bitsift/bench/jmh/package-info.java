/** The JMH classes. They use only the library's public API, so they also run on an earlier release's jars. */
@NullMarked
package dev.bitsift.bench.jmh;

import org.jspecify.annotations.NullMarked;
