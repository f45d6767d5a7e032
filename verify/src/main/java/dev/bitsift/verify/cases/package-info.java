/** Generates search problems, and shrinks those that fail. This package is not exported. */
@NullMarked
package dev.bitsift.verify.cases;

import org.jspecify.annotations.NullMarked;
