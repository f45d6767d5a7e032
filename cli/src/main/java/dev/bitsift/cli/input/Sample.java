package dev.bitsift.cli.input;

import dev.bitsift.cli.arguments.Choices;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
    private @Nullable String doubt;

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

    /** Why the format that the bytes look like could not be read, or may be misread. {@link #layouts} finds out. */
    public Optional<String> doubt() {
        return Optional.ofNullable(doubt);
    }

    /** The likeliest first. */
    public List<Layout> layouts() {
        Sniffer sniffer = new Sniffer(new Head(bytes, bytes.length, true));
        NumPy numPy = sniffer.numPy();
        if (numPy != null) {
            doubt = numPy.needsNoConversion() ? null : numPy.adviceAfterGuess();
            return decode(formatsThatSuit(numPy));
        }
        Numbers numbers = sniffer.numbers();
        if (numbers != null) {
            doubt = numbers.areSoftFloats() ? null : numbers.advice();
            return decode(numbers.areSoftFloats() ? List.of(Format.FLOAT32) : binaryFormats(0));
        }
        doubt = sniffer.containerWarning().orElse(null);
        List<Layout> digits = sniffer.isText() ? textLayouts() : List.of();
        return digits.isEmpty() ? decode(binaryFormats(0)) : digits;
    }

    private List<Format> formatsThatSuit(NumPy numPy) {
        List<Format> likely =
                binaryFormats(numPy.headerBytes()).stream().filter(numPy::suits).toList();
        return likely.isEmpty()
                ? Arrays.stream(Format.values()).filter(numPy::suits).toList()
                : likely;
    }

    private List<Layout> textLayouts() {
        List<Layout> layouts = digitLayouts(Format.TEXT);
        if (layouts.isEmpty()) {
            layouts = digitLayouts(Format.HEX);
            if (!layouts.isEmpty() && shareOfSymbols(0, '0') > 0.99) {
                // Dibits as characters: their low two bits are their values.
                layouts.addAll(decode(List.of(Format.DIBITS, Format.NEGATED_DIBITS)));
            }
        }
        if (layouts.isEmpty()) {
            String refusal = doubt;
            decode(Format.RTL433, true).ifPresent(layouts::add);
            doubt = layouts.isEmpty() ? refusal : null;
        }
        return layouts;
    }

    private List<Layout> digitLayouts(Format format) {
        List<Layout> layouts = new ArrayList<>();
        decode(format, false).ifPresent(layouts::add);
        doubt = null;
        decode(format, true)
                .filter(lines -> layouts.isEmpty() || lines.texts() > 1)
                .ifPresent(lines -> layouts.add(lines.isRagged() ? 0 : layouts.size(), lines));
        return layouts;
    }

    /** Bytes that are all small are not tried as packed, in which their regular zeros would match many a pattern. */
    private List<Format> binaryFormats(int from) {
        int seen = 0;
        for (int i = from; i < bytes.length; i++) {
            seen |= bytes[i] & 0xFF;
        }
        if (seen <= 1) {
            return List.of(Format.UNPACKED);
        }
        List<Format> symbols = List.of(Format.DIBITS, Format.NEGATED_DIBITS, Format.UNPACKED);
        if (seen <= 3) {
            return symbols;
        }
        List<Format> formats = new ArrayList<>(
                List.of(Format.PACKED, Format.LSB, Format.INT8, Format.FLOAT32, Format.SWAP16, Format.SWAP32));
        if (!mayBeFloats(from)) {
            formats.remove(Format.FLOAT32);
        }
        if (shareOfSymbols(from, 0) > 0.9) {
            formats.addAll(symbols);
        }
        return formats;
    }

    /** Zeros aside, nearly all have the size of a soft decision. */
    private boolean mayBeFloats(int from) {
        ByteBuffer floats = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int nonzero = 0;
        int wild = 0;
        for (int i = from; i + Float.BYTES <= bytes.length; i += Float.BYTES) {
            nonzero += floats.getFloat(i) != 0 ? 1 : 0;
            wild += Numbers.isModerate(floats.getFloat(i)) ? 0 : 1;
        }
        return wild <= nonzero / 4;
    }

    /** The share of bytes that are {@code zero} or up to three more. */
    private double shareOfSymbols(int from, int zero) {
        int symbols = 0;
        for (int i = from; i < bytes.length; i++) {
            symbols += (bytes[i] & ~3) == zero ? 1 : 0;
        }
        return (double) symbols / (bytes.length - from);
    }

    private List<Layout> decode(List<Format> formats) {
        String before = doubt;
        List<Layout> layouts = new ArrayList<>();
        formats.forEach(format -> decode(format, false).ifPresent(layouts::add));
        // What one of several binary formats has to say of bytes that are not its own is no news.
        doubt = before != null || formats.size() > 1 ? before : doubt;
        return layouts;
    }

    /** Empty if the format refuses the bytes, or finds no bits in them. */
    private Optional<Layout> decode(Format format, boolean byLines) {
        WatchedInput in =
                new WatchedInput(new ByteArrayInputStream(bytes), () -> {}, format, warning -> doubt = warning);
        Layout layout = new Layout(format, byLines);
        try {
            if (byLines) {
                for (Texts texts = format.texts(in); texts.nextText(); ) {
                    layout.add(texts);
                }
            } else {
                layout.add(format.reader(in));
            }
        } catch (IOException refusal) {
            // A last word may be cut short, in a capture or by the sample's end.
            boolean cutShort = in.bytes() == bytes.length && (!whole || !(byLines || format.hasLines()));
            if (!cutShort) {
                doubt = doubt != null
                        ? doubt
                        : "--format " + Choices.name(format) + " refuses it: " + refusal.getMessage();
                return Optional.empty();
            }
        }
        layout.finish();
        return layout.texts() == 0 ? Optional.empty() : Optional.of(layout);
    }
}
