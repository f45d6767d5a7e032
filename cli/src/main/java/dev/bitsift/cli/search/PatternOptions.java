package dev.bitsift.cli.search;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.cli.input.PatternFile;
import dev.bitsift.cli.system.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what to find. */
public final class PatternOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(names = "-e", paramLabel = "PATTERN", description = "A pattern; repeats. Lines become OFFSET<tab>PATTERN.")
    private List<String> expressions = new ArrayList<>();

    @Option(names = "-f", paramLabel = "FILE", description = "A file of patterns, one a line; repeats.")
    private List<String> patternFiles = new ArrayList<>();

    @Option(names = "--inverted", description = "Also find each pattern's complement, shown with ~.")
    private boolean inverted;

    @Option(names = "--max-errors", paramLabel = "N", description = "Let up to N bits differ.")
    private int maxErrors;

    @Option(names = "--align", paramLabel = "N", description = "Keep offsets that are multiples of N.")
    private int alignment = 1;

    /** Whether lines say which pattern matched. It depends on the options alone, so that scripts can rely on it. */
    public boolean namesPatterns() {
        return inverted || !expressions.isEmpty() || !patternFiles.isEmpty();
    }

    /** The patterns of -e and -f, in the order given; without those, the first argument, which is removed. */
    public List<String> takePatterns(List<String> arguments, Terminal terminal) {
        if (expressions.isEmpty() && patternFiles.isEmpty()) {
            if (arguments.isEmpty()) {
                String command = Objects.requireNonNull(spec).name();
                throw new IllegalArgumentException(
                        command + " needs a PATTERN, such as 0x1ACFFC1D (see bitsift " + command + " --help)");
            }
            return List.of(arguments.remove(0));
        }
        if (patternFiles.contains(Terminal.STANDARD_INPUT)
                && (arguments.isEmpty() || arguments.contains(Terminal.STANDARD_INPUT))) {
            throw new IllegalArgumentException(
                    "standard input cannot hold both the patterns and the text: name a FILE");
        }
        List<String> patterns = new ArrayList<>();
        Iterator<String> nextExpression = expressions.iterator();
        Iterator<String> nextFile = patternFiles.iterator();
        for (CommandLine.Model.OptionSpec option :
                Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
            if (option.longestName().equals("-e")) {
                patterns.add(nextExpression.next());
            } else if (option.longestName().equals("-f")) {
                patterns.addAll(read(nextFile.next(), terminal));
            }
        }
        return patterns;
    }

    private static List<String> read(String file, Terminal terminal) {
        try (InputStream in = terminal.open(file)) {
            List<String> patterns = PatternFile.read(in);
            if (patterns.isEmpty() || patterns.size() > BitFinder.MAX_PATTERNS) {
                throw new IOException(
                        patterns.isEmpty()
                                ? "holds no pattern"
                                : "holds more than " + BitFinder.MAX_PATTERNS
                                        + " patterns, the most that one search takes");
            }
            return patterns;
        } catch (IOException e) {
            throw new IllegalArgumentException(file + ": " + Terminal.cause(e), e);
        }
    }

    public BitFinder.Builder builder(List<String> patterns) {
        List<BitPattern> parsed = new ArrayList<>();
        for (String pattern : patterns) {
            parsed.add(BitPattern.parse(pattern));
        }
        return BitFinder.builder(parsed)
                .maxErrors(maxErrors)
                .alignment(alignment)
                .alsoInverted(inverted);
    }
}
