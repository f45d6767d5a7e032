/** What the suites share: inputs, timing, tables and charts. */
@NullMarked
package dev.bitsift.bench.harness;

import org.jspecify.annotations.NullMarked;
