/** Provides what the commands need of the process: its standard streams, files and the Vector API module. */
@NullMarked
package dev.bitsift.cli.system;

import org.jspecify.annotations.NullMarked;
