/** Declares options as data, and reads plainly spelled arguments without picocli, which is slow to start. */
@NullMarked
package dev.bitsift.cli.arguments;

import org.jspecify.annotations.NullMarked;
