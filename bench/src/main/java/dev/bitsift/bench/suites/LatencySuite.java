package dev.bitsift.bench.suites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures short searches, cold JVMs, the cost of a finder, and the command line. */
@Command(
        name = "latency",
        description =
                "Packets, garbage, build(), a cold JVM, warm-up and the command line (4 minutes; needs 2 GiB of disk).",
        footer = "%nParts: packets, build, cold, service, garbage, find.")
public final class LatencySuite extends Suite {
    @Option(
            names = "--baseline",
            paramLabel = "LAUNCHER",
            description = "Another build's bin/bitsift. The parts service and find time it too; find then needs 4 GiB.")
    private @Nullable Path baseline;

    @Override
    Map<String, List<?>> variables() throws IOException {
        if (baseline == null) {
            return Map.of();
        }
        List<Path> jars =
                Files.exists(baseline) ? Library.jarsIn(baseline.toRealPath().resolveSibling("../lib")) : List.of();
        if (jars.isEmpty()) {
            throw new IllegalArgumentException(
                    baseline + ": not the bin/bitsift of an archive, such as cli/target/bitsift/bitsift/bin/bitsift");
        }
        return Map.of(
                "baseline", List.of("Baseline"),
                "baseline-library", List.of(Library.classPath(jars)),
                "baseline-launcher", List.of(baseline.toAbsolutePath()));
    }
}
