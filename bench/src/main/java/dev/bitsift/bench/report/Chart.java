package dev.bitsift.bench.report;

import java.io.IOException;
import java.nio.file.Path;

/** Speeds that can be drawn as an SVG file. */
public interface Chart {
    void write(String title, Path file) throws IOException;
}
