package dev.bitsift.bench.suites;

import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.report.Report;
import dev.bitsift.bench.run.Jvm;
import dev.bitsift.bench.run.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures one sync word in the best case, and with the vectors and the JDK that most people have. */
@Command(
        name = "headline",
        description =
                "32 bits in the cache, from memory and with errors, beside Hyperscan and a shift register (1 minute).")
public final class HeadlineSuite extends Suite {
    @Option(
            names = "--usual-jdk",
            paramLabel = "HOME",
            description = "The JDK for the scalar engine, and for one more column of bitsift (default: this one).")
    private @Nullable Path usualJdk;

    @Mixin
    private Output output = new Output();

    @Override
    Map<String, List<?>> variables() {
        if (usualJdk != null && !Files.isDirectory(usualJdk.resolve("bin"))) {
            throw new IllegalArgumentException(usualJdk + ": not the home of a JDK");
        }
        return Map.of("usual-jdk", Stream.ofNullable(usualJdk).toList(), "narrower", Jvm.narrowerVectors());
    }

    @Override
    void before() {
        output.prepare();
    }

    @Override
    void after(List<Table> tables, Runner runner, Report report) throws IOException {
        output.write("headline", effort(), report.grid(tables.get(0)), report.bars(tables));
    }
}
