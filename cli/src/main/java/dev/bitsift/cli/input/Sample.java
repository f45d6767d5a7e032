package dev.bitsift.cli.input;

import dev.bitsift.cli.arguments.Choices;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The start of an input, read in every format that its bytes could be. */
public final class Sample {
    public static final int MAX_MEBIBYTES = 4;

    private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

    private final byte[] bytes;
    private final boolean whole;
    private @Nullable String warning;

    public Sample(InputStream in) throws IOException {
        // The buffer is there because a FileInputStream's own readNBytes may seek, which fails on a pipe.
        InputStream buffered = new BufferedInputStream(in);
        bytes = buffered.readNBytes(MAX_BYTES);
        whole = bytes.length < MAX_BYTES || buffered.read() < 0;
    }

    public int size() {
        return bytes.length;
    }

    public boolean isWhole() {
        return whole;
    }

    /**
     * Returns why the format that the bytes look like could not be read, or may be misread. Call {@link #decodings}
     * first.
     */
    public Optional<String> warning() {
        return Optional.ofNullable(warning);
    }

    /** Decodes the sample in each format that it could have, the likeliest first. */
    public List<Decoding> decodings() {
        Sniffer sniffer = new Sniffer(new Head(bytes, bytes.length, true));
        NumPy numPy = sniffer.numPy();
        if (numPy != null) {
            warning = numPy.needsNoConversion() ? null : numPy.adviceAfterGuess();
            return decode(formatsThatSuit(numPy));
        }
        WideNumbers numbers = sniffer.numbers();
        if (numbers != null) {
            warning = numbers.areSoftFloats() ? null : numbers.advice();
            return decode(numbers.areSoftFloats() ? List.of(Format.FLOAT32) : BinaryFormats.plausible(bytes, 0));
        }
        warning = sniffer.containerWarning().orElse(null);
        List<Decoding> digits = sniffer.isText() ? textDecodings() : List.of();
        return digits.isEmpty() ? decode(BinaryFormats.plausible(bytes, 0)) : digits;
    }

    private List<Format> formatsThatSuit(NumPy numPy) {
        List<Format> likely = BinaryFormats.plausible(bytes, numPy.headerBytes()).stream()
                .filter(numPy::suits)
                .toList();
        return likely.isEmpty()
                ? Arrays.stream(Format.values()).filter(numPy::suits).toList()
                : likely;
    }

    private List<Decoding> textDecodings() {
        List<Decoding> decodings = digitDecodings(Format.TEXT);
        if (decodings.isEmpty()) {
            decodings = digitDecodings(Format.HEX);
            if (!decodings.isEmpty() && BinaryFormats.shareOfDibits(bytes, 0, '0') > 0.99) {
                // These may be dibits as the characters 0 to 3, whose low two bits are their values.
                decodings.addAll(decode(List.of(Format.DIBITS, Format.NEGATED_DIBITS)));
            }
        }
        if (decodings.isEmpty()) {
            String refusal = warning;
            decode(Format.RTL433, true).ifPresent(decodings::add);
            warning = decodings.isEmpty() ? refusal : null;
        }
        return decodings;
    }

    private List<Decoding> digitDecodings(Format format) {
        List<Decoding> decodings = new ArrayList<>();
        decode(format, false).ifPresent(decodings::add);
        warning = null;
        decode(format, true)
                .filter(lines -> decodings.isEmpty() || lines.texts() > 1)
                .ifPresent(lines -> decodings.add(lines.isRagged() ? 0 : decodings.size(), lines));
        return decodings;
    }

    private List<Decoding> decode(List<Format> formats) {
        String before = warning;
        List<Decoding> decodings = new ArrayList<>();
        formats.forEach(format -> decode(format, false).ifPresent(decodings::add));
        // At most one of several formats is right, so their warnings are dropped.
        warning = before != null || formats.size() > 1 ? before : warning;
        return decodings;
    }

    /** Decodes the sample in one format. Returns nothing if the format refuses the bytes, or finds no bits in them. */
    private Optional<Decoding> decode(Format format, boolean byLines) {
        SniffedInput in =
                new SniffedInput(new ByteArrayInputStream(bytes), () -> {}, format, message -> warning = message);
        Decoding decoding = new Decoding(format, byLines);
        try {
            if (byLines) {
                for (Texts texts = format.texts(in); texts.nextText(); ) {
                    decoding.add(texts);
                }
            } else {
                decoding.add(format.reader(in));
            }
        } catch (IOException refusal) {
            // A last word may be cut short, in a capture or by the sample's end.
            boolean cutShort = in.bytes() == bytes.length && (!whole || !(byLines || format.hasLines()));
            if (!cutShort) {
                warning = warning != null
                        ? warning
                        : "--format " + Choices.name(format) + " refuses it: " + refusal.getMessage();
                return Optional.empty();
            }
        }
        decoding.finish();
        return decoding.texts() == 0 ? Optional.empty() : Optional.of(decoding);
    }
}
