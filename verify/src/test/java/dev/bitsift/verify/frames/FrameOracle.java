package dev.bitsift.verify.frames;

import dev.bitsift.BitOrder;
import dev.bitsift.Orientation;
import dev.bitsift.verify.cases.Coding;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Match;
import dev.bitsift.verify.frames.Event.Framed;
import dev.bitsift.verify.frames.Event.Timed;
import dev.bitsift.verify.frames.Format.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The frame rules, applied to a whole text one bit at a time. It shares no code with the synchronizer. Texts are strings
 * of {@code 0} and {@code 1}; patterns may also hold {@code ?}.
 *
 * <p>It reads no further than it must, because the time of an event is the number of bits that it has read by then.
 */
final class FrameOracle {
    /** All that a text gives. */
    record Result(List<Timed> events, int skippedFrames) {
        <E extends Event> List<E> all(Class<E> kind) {
            return events.stream()
                    .map(Timed::event)
                    .filter(kind::isInstance)
                    .map(kind::cast)
                    .toList();
        }
    }

    private final Format format;
    private final Rules rules;
    private final List<Coding> codings;
    private final String text;
    private final @Nullable SoftText soft;
    private final int longest;
    private final List<Timed> events = new ArrayList<>();
    private int skippedFrames;
    private int bitsSeen;

    private FrameOracle(Downlink downlink) {
        this.format = downlink.format();
        this.rules = format.rules();
        this.codings = rules.codings();
        this.text = downlink.text();
        this.soft = downlink.soft();
        this.longest = rules.captureBits(
                format.patterns().stream().mapToInt(String::length).max().orElseThrow());
    }

    static Result frames(Downlink downlink) {
        FrameOracle oracle = new FrameOracle(downlink);
        Field field = downlink.format().field();
        if (field == null) {
            oracle.search();
        } else {
            oracle.bursts(field);
        }
        return new Result(oracle.events, oracle.skippedFrames);
    }

    private void search() {
        for (int offset = 0; offset < text.length(); offset++) {
            Optional<Match> confirmed = matches(offset).stream()
                    .filter(sync ->
                            confirmingErrors(at(sync), sync.orientation(), Integer.MAX_VALUE) < Integer.MAX_VALUE)
                    .findFirst();
            if (confirmed.isPresent()) {
                offset = follow(bestOverlapping(confirmed.get()));
            }
        }
    }

    private Match bestOverlapping(Match first) {
        Match best = first;
        int fewest = Integer.MAX_VALUE;
        int end = at(first) + rules.captureBits(pattern(first).length());
        for (int offset = at(first); offset < end && fewest > 0; offset += rules.alignment()) {
            for (Coding coding : codings) {
                int errors = confirmingErrors(offset, coding.orientation(), fewest);
                if (errors < fewest) {
                    best = firstMatch(offset, coding.orientation());
                    fewest = errors;
                }
            }
        }
        return best;
    }

    /** Returns the errors along the chain of syncs from an offset, or at least {@code enough} if it is not confirmed. */
    private int confirmingErrors(int offset, Orientation orientation, int enough) {
        int errors = 0;
        int due = offset;
        for (int i = 0; i < format.confirm() && errors < enough; i++) {
            Optional<Match> closest = closestNear(due, i == 0 ? 0 : format.slip(), orientation);
            if (closest.isEmpty()) {
                return enough;
            }
            errors += closest.get().errors();
            due = at(closest.get()) + format.period();
        }
        return errors;
    }

    /** Reports the events of one lock, and returns the offset of its last match. */
    private int follow(Match first) {
        Orientation orientation = first.orientation();
        add(new Event.Lock(first.offset(), orientation));
        report(first, false, format.length());
        int last = at(first);
        List<Match> failed = new ArrayList<>();
        while (true) {
            int due = last + (1 + failed.size()) * format.period();
            Optional<Match> found = closestNear(due, format.slip(), orientation);
            if (found.isPresent()) {
                last = at(found.get());
                failed.forEach(sync -> report(sync, true, format.length()));
                failed.clear();
                report(firstMatch(last, orientation), false, format.length());
                continue;
            }
            Optional<Match> closest = in(orientation, within(Integer.MAX_VALUE, due))
                    .min(Comparator.comparingInt(Match::errors).thenComparingInt(Match::pattern));
            if (closest.isEmpty()) {
                return last; // The text ends too soon to hold a sync there.
            }
            if (failed.size() == format.flywheel()) {
                add(new Event.Loss(due));
                return last;
            }
            failed.add(closest.get());
        }
    }

    /** Returns the match within {@code slip} bits that has the fewest errors, then the nearest, then the earlier. */
    private Optional<Match> closestNear(int due, int slip, Orientation orientation) {
        List<Match> near = new ArrayList<>();
        for (int offset = due - slip; offset <= due + slip; offset++) {
            near.addAll(matches(offset));
        }
        return in(orientation, near)
                .min(Comparator.comparingInt(Match::errors)
                        .thenComparingInt(sync -> Math.abs(at(sync) - due))
                        .thenComparingLong(Match::offset));
    }

    private void bursts(Field field) {
        for (int offset = 0; offset < text.length(); offset++) {
            matches(offset).forEach(sync -> burst(sync, field));
        }
    }

    private void burst(Match sync, Field field) {
        int fieldStart = pattern(sync).length() + field.at();
        read(coding(sync), at(sync), fieldStart + field.bits()).ifPresent(header -> {
            StringBuilder digits = new StringBuilder(header.substring(fieldStart));
            if (format.order() == BitOrder.LSB_FIRST) {
                digits.reverse();
            }
            long rest = Long.parseLong(digits.toString(), 2) * field.unit() + field.add();
            long length = format.before() + header.length() + rest;
            if (rest < 0 || length > format.length()) {
                skippedFrames++;
            } else {
                report(sync, false, (int) length);
            }
        });
    }

    private void report(Match sync, boolean missed, int length) {
        int start = at(sync) - rules.captureBits(format.before());
        read(coding(sync), start, length).ifPresent(bits -> {
            String hex = HexFormat.of().formatHex(Storage.pack(bits, format.order()));
            List<Float> values = soft == null ? List.of() : soft.frame(coding(sync), start, bits);
            add(new Framed(sync, missed, length, hex, values));
        });
    }

    /** Returns the data bits from {@code start} on, unless an end of the text cuts them short. */
    private Optional<String> read(Coding coding, int start, int dataBits) {
        if (start < coding.referenceBits()) {
            return Optional.empty();
        }
        int end = start + rules.captureBits(rules.wholeSymbols(dataBits));
        bitsSeen = Math.max(bitsSeen, end);
        return end <= text.length() ? Optional.of(coding.decode(text, start, dataBits)) : Optional.empty();
    }

    private void add(Event event) {
        events.add(new Timed(event, bitsSeen));
    }

    private Match firstMatch(int offset, Orientation orientation) {
        return in(orientation, matches(offset)).findFirst().orElseThrow();
    }

    private List<Match> matches(int offset) {
        List<Match> matches = within(rules.maxErrors(), offset);
        return offset % rules.alignment() == 0 ? matches : List.of();
    }

    /** Lays each pattern that fits at the offset on the text in each orientation, and keeps those with few errors. */
    private List<Match> within(int maxErrors, int offset) {
        bitsSeen = Math.max(bitsSeen, offset + longest);
        List<Match> kept = new ArrayList<>();
        for (int index = 0; index < format.patterns().size(); index++) {
            String pattern = format.patterns().get(index);
            for (Coding coding : codings) {
                if (coding.fits(pattern.length(), text, offset)) {
                    int errors = coding.errors(pattern, text, offset, maxErrors);
                    if (errors <= maxErrors) {
                        kept.add(new Match(offset, index, coding.orientation(), errors));
                    }
                }
            }
        }
        return kept;
    }

    private static Stream<Match> in(Orientation orientation, List<Match> syncs) {
        return syncs.stream().filter(sync -> sync.orientation() == orientation);
    }

    private Coding coding(Match sync) {
        return new Coding(rules.code(), sync.orientation());
    }

    private String pattern(Match sync) {
        return format.patterns().get(sync.pattern());
    }

    private static int at(Match sync) {
        return Math.toIntExact(sync.offset());
    }
}
