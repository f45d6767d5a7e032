package dev.bitsift.bench.harness;

import dev.bitsift.BitFinder;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What to find: {@code 32} is a pattern of 32 bits drawn from the text, and {@code 8x32} a set of eight. Anything else
 * is given: sync words by name, or patterns such as {@code 0xEB90}, joined by {@code +}. In {@code 0x2D01..08} the last
 * byte takes each value of the range. JMH splits a parameter at commas, so a pattern's parts are joined by {@code /}.
 */
public record Patterns(String spec) {
    private static final Pattern RANGE = Pattern.compile("(0x\\p{XDigit}*)(\\p{XDigit}{2})\\.\\.(\\p{XDigit}{2})");
    private static final Map<String, String> SYNC_WORDS = Map.of(
            "IRIG16", "0xEB90",
            "IRIG24", "0xFAF320",
            "CCSDS", "0x1ACFFC1D",
            "H264", "0x00000001",
            "BZIP2", "0x314159265359",
            "P25", "0x5575F5FF77FF",
            "DMR",
                    "0x755FD7DF75F7+0xDFF57D75DF5D+0x7F7D5DD57DFD+0xD5D7F77FD757+0x77D55F7DFD77+0x5D577F7757FF"
                            + "+0xF7FDD5DDFD55+0x7DFFD5F55D5F+0xD7557F5FF7F5");

    public boolean isDrawn() {
        return isOneDrawn() || spec.matches("[1-9]\\d{0,8}x\\d{1,9}");
    }

    public boolean isOneDrawn() {
        return spec.matches("-?\\d{1,9}");
    }

    /** Returns the patterns as strings of 0, 1 and the wildcard ?. */
    public List<String> in(Workload text, long seed) {
        if (!isDrawn()) {
            return given();
        }
        int count = isOneDrawn() ? 1 : Integer.parseInt(spec.substring(0, spec.indexOf('x')));
        if (count > BitFinder.MAX_PATTERNS) {
            throw new IllegalArgumentException("a set has up to " + BitFinder.MAX_PATTERNS + " patterns, not " + count);
        }
        return text.patterns(drawnBits(), count, seed);
    }

    public int drawnBits() {
        return Integer.parseInt(spec.substring(spec.indexOf('x') + 1));
    }

    public boolean hasWildcards() {
        return spec.contains("?");
    }

    private List<String> given() {
        String words = SYNC_WORDS.getOrDefault(spec, spec);
        if (!words.matches("0[xb].+")) {
            throw new IllegalArgumentException(
                    "'" + spec + "' is no length (32), set (8x32) or pattern (0xEB90), and none of "
                            + SYNC_WORDS.keySet().stream().sorted().toList());
        }
        return Stream.of(words.split("\\+", -1))
                .flatMap(Patterns::expandRange)
                .map(word -> Finders.binary(word.replace('/', ',')))
                .toList();
    }

    private static Stream<String> expandRange(String word) {
        Matcher range = RANGE.matcher(word);
        if (!range.matches()) {
            return Stream.of(word);
        }
        int first = Integer.parseInt(range.group(2), 16);
        int last = Integer.parseInt(range.group(3), 16);
        if (last < first) {
            throw new IllegalArgumentException("the range '" + word + "' ends before it begins");
        }
        return IntStream.rangeClosed(first, last)
                .mapToObj(value -> range.group(1) + HexFormat.of().toHexDigits((byte) value));
    }
}
