package dev.bitsift.cli.guess;

import dev.bitsift.BitPattern;
import dev.bitsift.cli.input.Sample;
import dev.bitsift.cli.output.LineFormat;
import dev.bitsift.cli.system.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says how a capture holds a sync word. */
@Command(
        name = "guess",
        description = "Finds the format, bit order, polarity and code in which a capture holds a sync word.",
        footer = {
            "",
            "Reads the first " + Sample.MAX_MEBIBYTES + " MiB, and lists the readings that match far more often or",
            "more regularly than chance, best first, each with a command to paste.",
            "",
            "Exits 0 on a reading, 1 on none and 2 on an error."
        })
public final class GuessCommand implements Callable<Integer> {
    // The time that it takes to estimate chance grows with both of these.
    private static final int MAX_ERRORS = 32;
    private static final int MAX_BITS = 1 << 16;

    @Option(names = "--max-errors", paramLabel = "N", description = "Let up to N bits differ.")
    int maxErrors;

    @Option(names = "--json", description = "Print one JSON object a line.")
    boolean json;

    @Parameters(index = "0", paramLabel = "PATTERN", description = "The sync word, written as for find.")
    String pattern = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "None, or -, is standard input.")
    String file = Terminal.STANDARD_INPUT;

    private final Terminal terminal;

    public GuessCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (maxErrors < 0 || maxErrors > MAX_ERRORS) {
            throw new IllegalArgumentException("--max-errors is 0 to " + MAX_ERRORS + " for guess, not " + maxErrors);
        }
        if (BitPattern.parse(pattern).length() > MAX_BITS) {
            throw new IllegalArgumentException("guess takes a pattern of up to " + MAX_BITS + " bits: give its start");
        }
        String name = file.equals(Terminal.STANDARD_INPUT) ? "standard input" : file;
        Sample sample;
        try (InputStream in = terminal.open(file)) {
            sample = new Sample(in);
        } catch (IOException e) {
            throw new IllegalArgumentException(name + ": " + Terminal.cause(e), e);
        }
        Readings tried = new Readings(sample.decodings(), PatternVariant.of(pattern), maxErrors);
        List<Reading> readings = tried.bestFirst();
        if (readings.isEmpty() && tried.isAnyAbandoned()) {
            throw new IllegalArgumentException(name + ": the first " + Sought.PREFIX_BITS + " bits of the pattern"
                    + " match too often to compare the rest: give a part of it that varies more");
        }
        String extent =
                sample.isWhole() ? "all " + sample.size() + " bytes" : "the first " + Sample.MAX_MEBIBYTES + " MiB";
        if (readings.isEmpty()) {
            sample.warning().ifPresent(warning -> terminal.report(name + ": warning: " + warning));
            terminal.report(name + ": no reading of " + extent + " matches more often or more regularly than chance"
                    + (maxErrors == 0 ? ": if the capture is noisy, try --max-errors" : ""));
            return 1;
        }
        if (!json) {
            terminal.println("Read " + extent + ".");
        }
        readings.forEach(reading -> terminal.println(json ? json(reading) : text(reading)));
        return 0;
    }

    private String text(Reading reading) {
        Evidence evidence = reading.evidence();
        List<String> words = new ArrayList<>(reading.command());
        if (!file.equals(Terminal.STANDARD_INPUT)) {
            words.add(file.startsWith("-") ? "./" + file : file);
        }
        return reading.matches() + (reading.matches() == 1 ? " match, " : " matches, ")
                + (reading.byChance() < 0.01
                        ? "under 0.01"
                        : rounded(reading.byChance()).toPlainString())
                + " by chance, "
                + (evidence.distance() == 0
                        ? "at no common distance"
                        : evidence.recurrences() + " times " + evidence.distance() + " bits apart")
                + ":" + System.lineSeparator() + "  "
                + words.stream().map(GuessCommand::forShell).collect(Collectors.joining(" "));
    }

    private static String json(Reading reading) {
        Evidence evidence = reading.evidence();
        return reading.arguments().stream()
                        .map(LineFormat::quote)
                        .collect(Collectors.joining(",", "{\"arguments\":[", "]"))
                + ",\"matches\":" + reading.matches()
                + ",\"byChance\":" + rounded(reading.byChance()).doubleValue()
                + ",\"period\":" + (evidence.framed() ? String.valueOf(evidence.distance()) : "null") + "}";
    }

    private static BigDecimal rounded(double estimate) {
        return BigDecimal.valueOf(estimate).round(new MathContext(2)).stripTrailingZeros();
    }

    private static String forShell(String word) {
        return word.matches("[\\w./:,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
