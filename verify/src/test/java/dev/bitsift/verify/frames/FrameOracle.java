package dev.bitsift.verify.frames;

import dev.bitsift.verify.cases.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The frame rules, applied to a whole text one bit at a time. It shares no code with the synchronizer. Texts are strings
 * of {@code 0} and {@code 1}; patterns may also hold {@code ?}.
 */
final class FrameOracle {
    /** What to look for. */
    public record Format(List<String> patterns, Rules rules, int length, int before, int confirm, int flywheel) {}

    /** A pattern laid on the text, whether it matches or not. */
    public record Sync(int offset, int pattern, boolean inverted, int errors) {}

    /**
     * One frame, upright.
     *
     * @param decidedBy how many bits of the text decide it; more than there are if the text's end does
     */
    public record Frame(Sync sync, boolean missed, String bits, int decidedBy) {}

    /** All that a text gives. */
    public record Result(List<Frame> frames, int lockLosses) {}

    private final Format format;
    private final String text;
    private final int longest;
    private final List<Frame> frames = new ArrayList<>();
    private int lockLosses;
    private int bitsSeen;

    private FrameOracle(Format format, String text) {
        this.format = format;
        this.text = text;
        this.longest = format.patterns().stream().mapToInt(String::length).max().orElseThrow();
    }

    public static Result frames(Format format, String text) {
        FrameOracle oracle = new FrameOracle(format, text);
        for (int offset = 0; offset < text.length(); offset++) {
            Optional<Sync> confirmed =
                    oracle.matches(offset).stream().filter(oracle::isConfirmed).findFirst();
            if (confirmed.isPresent()) {
                offset = oracle.follow(oracle.bestOverlapping(confirmed.get()));
            }
        }
        return new Result(oracle.frames, oracle.lockLosses);
    }

    private boolean isConfirmed(Sync first) {
        return IntStream.range(1, format.confirm())
                .allMatch(i -> match(first.offset() + i * format.length(), first.inverted())
                        .isPresent());
    }

    /** Looks no further than it must, since {@link Frame#decidedBy} counts what was looked at. */
    private Sync bestOverlapping(Sync first) {
        Sync best = first;
        int fewest = Integer.MAX_VALUE;
        int end = first.offset() + format.patterns().get(first.pattern()).length();
        for (int offset = first.offset();
                offset < end && fewest > 0;
                offset += format.rules().alignment()) {
            for (boolean inverted : new boolean[] {false, true}) {
                int errors = confirmingErrors(offset, inverted, fewest);
                if (errors < fewest) {
                    best = match(offset, inverted).orElseThrow();
                    fewest = errors;
                }
            }
        }
        return best;
    }

    /** At least {@code enough} if the offset is not confirmed. */
    private int confirmingErrors(int offset, boolean inverted, int enough) {
        int errors = 0;
        for (int i = 0; i < format.confirm() && errors < enough; i++) {
            errors += matches(offset + i * format.length()).stream()
                    .filter(sync -> sync.inverted() == inverted)
                    .mapToInt(Sync::errors)
                    .min()
                    .orElse(enough - errors);
        }
        return errors;
    }

    /** Reports the frames of one lock, and returns the offset of its last match. */
    private int follow(Sync first) {
        report(first, false);
        int last = first.offset();
        List<Sync> failed = new ArrayList<>();
        for (int due = last + format.length(); failed.size() <= format.flywheel(); due += format.length()) {
            Optional<Sync> closest = tries(due).stream()
                    .filter(sync -> sync.inverted() == first.inverted())
                    .min(Comparator.comparingInt(Sync::errors).thenComparingInt(Sync::pattern));
            if (closest.isEmpty()) {
                return last;
            }
            Optional<Sync> match = match(due, first.inverted());
            if (match.isPresent()) {
                failed.forEach(sync -> report(sync, true));
                failed.clear();
                report(match.get(), false);
                last = due;
            } else {
                failed.add(closest.get());
            }
        }
        lockLosses++;
        return last;
    }

    private void report(Sync sync, boolean missed) {
        int start = sync.offset() - format.before();
        int end = start + format.length();
        if (start >= 0 && end <= text.length()) {
            StringBuilder bits = new StringBuilder();
            for (int i = start; i < end; i++) {
                bits.append(bit(i, sync.inverted()));
            }
            frames.add(new Frame(sync, missed, bits.toString(), Math.max(bitsSeen, end)));
        }
    }

    private Optional<Sync> match(int offset, boolean inverted) {
        return matches(offset).stream()
                .filter(sync -> sync.inverted() == inverted)
                .findFirst();
    }

    private List<Sync> matches(int offset) {
        List<Sync> matches = tries(offset);
        matches.removeIf(sync -> sync.errors() > format.rules().maxErrors()
                || offset % format.rules().alignment() != 0);
        return matches;
    }

    /** Each pattern that fits at the offset, followed by its complement if those are wanted. */
    private List<Sync> tries(int offset) {
        bitsSeen = Math.max(bitsSeen, offset + longest);
        List<Sync> tries = new ArrayList<>();
        for (int pattern = 0; pattern < format.patterns().size(); pattern++) {
            if (offset + format.patterns().get(pattern).length() <= text.length()) {
                tries.add(lay(offset, pattern, false));
                if (format.rules().inverted()) {
                    tries.add(lay(offset, pattern, true));
                }
            }
        }
        return tries;
    }

    private Sync lay(int offset, int pattern, boolean inverted) {
        String bits = format.patterns().get(pattern);
        int errors = 0;
        for (int i = 0; i < bits.length(); i++) {
            if (bits.charAt(i) != '?' && bits.charAt(i) != bit(offset + i, inverted)) {
                errors++;
            }
        }
        return new Sync(offset, pattern, inverted, errors);
    }

    private char bit(int offset, boolean inverted) {
        return (text.charAt(offset) == '1') != inverted ? '1' : '0';
    }
}
