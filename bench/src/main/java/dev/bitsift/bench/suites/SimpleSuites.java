package dev.bitsift.bench.suites;

import dev.bitsift.BitPacker;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.report.Report;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Runner;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

/** The suites that have no options of their own. */
public final class SimpleSuites {
    private SimpleSuites() {}

    @Command(
            name = "engines",
            description = "Both engines beside a shift register, on 48 bits (10 seconds).",
            footer = "%nParts: speed, garbage.")
    public static final class Engines extends Suite {}

    @Command(
            name = "features",
            description = "Buffers, bit order, backward search, streams, errors and pattern sets (2 minutes).",
            footer = "%nParts: buffers, errors, sets.")
    public static final class Features extends Suite {}

    @Command(
            name = "frames",
            description = "The frame synchronizer and the capture formats (1 minute).",
            footer = "%nParts: synchronizer, false-syncs, packing.")
    public static final class Frames extends Suite {
        @Override
        Map<String, List<?>> variables() {
            return Map.of("other-format", List.copyOf(EnumSet.complementOf(EnumSet.of(BitPacker.Format.FLOAT32))));
        }
    }

    @Command(
            name = "codes",
            description = "Line codes and QPSK beside typed patterns, and soft frames beside hard ones (90 seconds).",
            footer = "%nParts: search, soft.")
    public static final class Codes extends Suite {
        /** Short iterations keep the two sides of a ratio close together in time. */
        @Override
        Effort usualEffort() {
            return new Effort(1, 20);
        }
    }

    @Command(
            name = "worst-case",
            description = "Fill, preambles, near misses and periodic text, beside the floors (3 minutes).",
            footer = "%nParts: fill, periodic.")
    public static final class WorstCase extends Suite {
        @Override
        Effort usualEffort() {
            return new Effort(1, 40);
        }

        @Override
        void after(List<Table> tables, Runner runner, Report report) {
            if (tables.stream().anyMatch(table -> !table.ratios().isEmpty())) {
                printLowRatios("Floors that do not hold", "Every floor holds.", report.lowRatios(tables));
            }
        }
    }
}
