package dev.bitsift.cli.search;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.LineCode;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.input.PatternFile;
import dev.bitsift.cli.system.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** The options that say what to find. */
public final class PatternOptions {
    public static final Option<String> EXPRESSION =
            new Option<>(String.class, "PATTERN", "A pattern; repeats. Lines become OFFSET<tab>PATTERN.", "-e");
    public static final Option<String> FILE =
            new Option<>(String.class, "FILE", "A file of patterns, one a line; repeats.", "-f");
    public static final Option<Boolean> INVERTED =
            Option.flag("Also find each pattern's complement, shown with ~.", "--inverted");
    public static final Option<Integer> MAX_ERRORS =
            new Option<>(Integer.class, "N", "Let up to N bits differ.", "--max-errors");
    public static final Option<Integer> ALIGN =
            new Option<>(Integer.class, "N", "Keep offsets that are multiples of N.", "--align");
    public static final Option<LineCode> CODE = new Option<>(
            LineCode.class,
            "NAME",
            "The input's line code: none (default), manchester, nrzi or nrzm. Patterns and lengths then count data bits.",
            "--code");
    public static final Option<Boolean> QPSK =
            Option.flag("Read bits as pairs (I, Q), and also find each pattern rotated and mirrored.", "--qpsk");

    public static final String HELP = """
            Patterns:
              0b0110, 0110      bits, in the order of the text
              0x0FF0            four bits a digit
              ?                 any bit in binary, any four in hex
              {13}FFF8          the leftmost 13 bits
              0x1A, 0b101, ??   parts joined by commas
              ?{1496}           a part of that many wildcard bits
              lsb:0x247         a part sent least significant bit first
            """;

    private final Arguments arguments;
    private final List<String> patterns = new ArrayList<>();
    private final List<String> files;

    /** Takes the patterns of -e and -f in the order given. Without those options, the first operand is the pattern. */
    public PatternOptions(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;
        List<String> operands = new ArrayList<>(arguments.operands());
        if (!hasListedPatterns()) {
            if (operands.isEmpty()) {
                throw new IllegalArgumentException(arguments.command()
                        + " needs a PATTERN, such as 0x1ACFFC1D (see bitsift " + arguments.command() + " --help)");
            }
            patterns.add(operands.remove(0));
        }
        files = operands.isEmpty() ? List.of(Terminal.STANDARD_INPUT) : operands;
        refuseSharedInput();
        for (Arguments.Given given : arguments.options()) {
            if (given.isOf(EXPRESSION)) {
                patterns.add(given.value().toString());
            } else if (given.isOf(FILE)) {
                patterns.addAll(read(given.value().toString(), terminal));
            }
        }
    }

    private void refuseSharedInput() {
        for (Arguments.Given given : arguments.options()) {
            if (given.isOf(FILE)
                    && given.value().equals(Terminal.STANDARD_INPUT)
                    && files.contains(Terminal.STANDARD_INPUT)) {
                throw new IllegalArgumentException(
                        "standard input cannot hold both the patterns and the text: name a FILE");
            }
        }
    }

    private boolean hasListedPatterns() {
        return arguments.get(EXPRESSION) != null || arguments.get(FILE) != null;
    }

    /** Returns the patterns as they were written. */
    public List<String> patterns() {
        return patterns;
    }

    /** Returns the files to search. If none was named, that is standard input. */
    public List<String> files() {
        return files;
    }

    /**
     * Returns whether lines say which pattern matched. It depends on the options alone, so that scripts can rely on it.
     */
    public boolean namesPatterns() {
        return arguments.has(INVERTED) || hasListedPatterns();
    }

    public LineCode code() {
        return arguments.get(CODE, LineCode.NONE);
    }

    public boolean isQpsk() {
        return arguments.has(QPSK);
    }

    private List<String> read(String file, Terminal terminal) {
        try (InputStream in = terminal.open(file)) {
            return PatternFile.read(in, BitFinder.MAX_PATTERNS - patterns.size());
        } catch (IOException e) {
            throw new IllegalArgumentException(file + ": " + Terminal.cause(e), e);
        }
    }

    public BitFinder.Builder builder() {
        List<BitPattern> parsed = new ArrayList<>();
        for (String pattern : patterns) {
            parsed.add(BitPattern.parse(pattern));
        }
        if (isQpsk()) {
            checkQpsk(parsed);
        }
        return BitFinder.builder(parsed)
                .maxErrors(arguments.get(MAX_ERRORS, 0))
                .alignment(arguments.get(ALIGN, 1))
                .alsoInverted(arguments.has(INVERTED))
                .code(code())
                .qpsk(isQpsk());
    }

    private void checkQpsk(List<BitPattern> parsed) {
        if (code() != LineCode.NONE) {
            throw new IllegalArgumentException("--qpsk does not go with --code");
        }
        for (int i = 0; i < parsed.size(); i++) {
            int bits = parsed.get(i).length();
            if (bits % 2 != 0) {
                throw new IllegalArgumentException("--qpsk needs an even number of bits, two for each symbol, but "
                        + (parsed.size() == 1 ? "the pattern" : "pattern " + (i + 1)) + " has " + bits
                        + ": end it with a wildcard bit, as in PATTERN,?");
            }
        }
    }
}
