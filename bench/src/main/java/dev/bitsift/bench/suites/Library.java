package dev.bitsift.bench.suites;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the two jars of another build's library, on which this build's benchmarks can run. */
final class Library {
    private Library() {}

    /** Returns the jars of {@code core} and {@code simd} that lie directly in a folder. */
    static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().matches(".*bitsift-(core|simd)(-[\\d.]+(-SNAPSHOT)?)?\\.jar"))
                    .sorted()
                    .toList();
        }
    }

    static String classPath(List<Path> jars) {
        return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
