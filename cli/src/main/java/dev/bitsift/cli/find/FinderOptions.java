package dev.bitsift.cli.find;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.cli.input.PatternFile;
import dev.bitsift.cli.system.Choices;
import dev.bitsift.cli.system.Terminal;
import dev.bitsift.cli.system.VectorModule;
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

/** The options that say what to find, and with what. */
final class FinderOptions {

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

    @Option(names = "--no-overlap", description = "Go on after the end of each match.")
    private boolean noOverlap;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            completionCandidates = Engines.class,
            description = "auto (default), scalar or simd.")
    private Engine engine = Engine.AUTO;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            completionCandidates = Algorithms.class,
            description = "auto (default), naive, hash, skip or boyer-moore.")
    private Algorithm algorithm = Algorithm.AUTO;

    @Option(
            names = {"-k", "--block-size"},
            paramLabel = "N",
            description = "The paper's k: 8, 16, 32 or 64.")
    private @Nullable Integer blockSize;

    @Option(
            names = {"-K", "--hash-bits"},
            paramLabel = "N",
            description = "The paper's K, for hash: 1 to 20, at most k.")
    private @Nullable Integer hashBits;

    boolean overlapping() {
        return !noOverlap;
    }

    /** Whether lines say which pattern matched. It depends on the options alone, so that scripts can rely on it. */
    boolean namesPatterns() {
        return inverted || !expressions.isEmpty() || !patternFiles.isEmpty();
    }

    /** The patterns of -e and -f, in the order given; without those, the first argument, which is removed. */
    List<String> takePatterns(List<String> arguments, Terminal terminal) {
        if (expressions.isEmpty() && patternFiles.isEmpty()) {
            if (arguments.isEmpty()) {
                throw new IllegalArgumentException(
                        "find needs a PATTERN, such as 0x1ACFFC1D (see bitsift find --help)");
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

    BitFinder build(List<String> patterns) {
        List<BitPattern> parsed = new ArrayList<>();
        for (String pattern : patterns) {
            parsed.add(BitPattern.parse(pattern));
        }
        BitFinder.Builder builder = BitFinder.builder(parsed)
                .engine(engine)
                .algorithm(algorithm)
                .maxErrors(maxErrors)
                .alignment(alignment)
                .overlapping(!noOverlap)
                .alsoInverted(inverted);
        if (blockSize != null) {
            builder.blockSize(blockSize);
        }
        if (hashBits != null) {
            builder.hashBits(hashBits);
        }
        if (engine == Engine.SIMD) {
            VectorModule.load();
        }
        return builder.build();
    }

    /** Returns what to run when the search is over. */
    Runnable loadVectorsLater(BitFinder finder, int threads) {
        return engine == Engine.AUTO ? VectorModule.loadLater(finder, threads)::interrupt : () -> {};
    }

    /** The library would blame the missing module, which this command only leaves out on purpose. */
    String describe(BitFinder finder) {
        String description = finder.describe();
        return engine != Engine.AUTO || VectorModule.wasTried()
                ? description
                : description.replaceFirst(
                        "the Vector API is not loaded.*", "the run was too short for vector code to pay");
    }

    static final class Engines implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Choices.names(Engine.values()).iterator();
        }
    }

    static final class Algorithms implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Choices.names(Algorithm.values()).iterator();
        }
    }
}
