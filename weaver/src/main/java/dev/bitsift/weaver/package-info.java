/** The build step that lets a vector loop's source read as its formula. Start at {@link dev.bitsift.weaver.Weaver}. */
@NullMarked
package dev.bitsift.weaver;

import org.jspecify.annotations.NullMarked;
