/** Generated search problems, and how a failing one is made small. Not exported. */
@NullMarked
package dev.bitsift.verify.cases;

import org.jspecify.annotations.NullMarked;
