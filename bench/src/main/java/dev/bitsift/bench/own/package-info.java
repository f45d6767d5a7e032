/** The place for your own searches, which {@code bench word-sizes --own NAME} finds by their simple names. */
@NullMarked
package dev.bitsift.bench.own;

import org.jspecify.annotations.NullMarked;
