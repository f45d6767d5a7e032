package dev.bitsift.bench.suites;

import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.report.Report;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs this tree's benchmarks on this tree's library and on that of a commit, and marks the losses. */
@Command(
        name = "compare",
        description = "In a clone: this tree beside a commit, with each loss of over a tenth marked (5 to 10 minutes).",
        footer = {
            "%nParts: lengths, zeros, features, errors, sets, scalar, fill, packets.",
            "Flags in JAVA_OPTS, such as -XX:UseAVX=2 for 256-bit vectors, reach both sides."
        })
public final class CompareSuite extends Suite {
    // One JVM can compile the same code worse than the next, so a loss must show in the median of this many.
    private static final int JVMS_FOR_A_LOSS = 3;
    // No row is measured again after this time, so that the command ends within ten minutes.
    private static final Duration PATIENCE = Duration.ofSeconds(570);

    @Parameters(paramLabel = "COMMIT", description = "The commit to compare with, by any name that git knows.")
    private String commit = "HEAD";

    private Instant deadline = Instant.MAX;

    private CommitBuild other() throws InterruptedException {
        return CommitBuild.of(Path.of("").toAbsolutePath(), commit);
    }

    @Override
    Map<String, List<?>> variables() throws InterruptedException {
        CommitBuild other = other();
        return Map.of("commit", List.of(other.hash()), "library", List.of(Library.classPath(other.jars())));
    }

    @Override
    Effort usualEffort() {
        return new Effort(1, 10);
    }

    @Override
    void before() throws IOException, InterruptedException {
        deadline = Instant.now().plus(PATIENCE);
        other().build();
    }

    @Override
    void after(List<Table> tables, Runner runner, Report report) throws IOException, InterruptedException {
        if (effort().isSmoke()) {
            return;
        }
        for (Table table : tables) {
            Table losses = report.rowsBelowFloor(table);
            if (effort().jvms() < JVMS_FOR_A_LOSS && !losses.rows().isEmpty()) {
                measureAgain(losses, runner, report);
            }
        }
        printLowRatios("Losses of over a tenth", "No case loses over a tenth.", report.lowRatios(tables));
    }

    private void measureAgain(Table losses, Runner runner, Report report) throws IOException, InterruptedException {
        for (Table.Row row : losses.rows()) {
            if (Instant.now().isBefore(deadline)) {
                runner.measure(losses.withRows(row::equals), JVMS_FOR_A_LOSS);
            } else {
                System.out.printf("%nThere was no time to measure this again: %s%n", row.label());
            }
        }
        print(
                losses.title() + ". These rows seemed to lose, and got " + JVMS_FOR_A_LOSS + " JVMs.",
                report.grid(losses));
    }
}
