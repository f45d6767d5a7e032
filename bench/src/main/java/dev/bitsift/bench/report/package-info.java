/** Tables, CSV and charts. */
@NullMarked
package dev.bitsift.bench.report;

import org.jspecify.annotations.NullMarked;
