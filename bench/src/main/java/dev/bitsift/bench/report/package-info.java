/** Renders a table and its results as Markdown, CSV or a chart. */
@NullMarked
package dev.bitsift.bench.report;

import org.jspecify.annotations.NullMarked;
